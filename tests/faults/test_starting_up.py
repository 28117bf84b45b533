import json
import re
import signal
import socket
import subprocess
import sys

from tests.factories import PASSWORD
from tests.faults.installation import until
from tests.faults.people import TOKEN, ask


def test_processes_that_start_together_on_a_new_installation_migrate_it_once(new_installation):
    own = new_installation()
    servers = [own.serve("--no-worker", TEJUELO_SECRET_KEY="") for _ in range(2)]
    worker = own.start("worker", TEJUELO_SECRET_KEY="")
    for server in servers:
        until(lambda port=server.port: json.loads(ask(port, "/health/").text) == {"database": True, "worker": True})
    (address,) = {re.search(r"/set-up/\?key=\w+", server.output)[0] for server in servers}
    assert 'name="library-code"' in ask(servers[0].port, address).text
    assert ask(servers[0].port, "/health/", headers={"Host": "biblioteca.example"}).status == 400

    for process in (*servers, worker):
        process.send_signal(signal.SIGINT)
    assert [(process.wait(), "Traceback" in process.output) for process in (servers[1], worker)] == [(0, False)] * 2
    assert not (own.home / "backups").exists()


def test_a_busy_port_is_one_line(installation):
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        line = f"tejuelo: El puerto {port} está ocupado, quizá por otro Tejuelo. Ciérrelo o elija otro con --port.\n"
        assert installation.run("serve", "--port", port) == (2, line)


def sign_in(port, user, headers):
    form = {"username": user, "password": PASSWORD, "csrfmiddlewaretoken": TOKEN}
    return ask(port, "/sign-in/", form, {"Cookie": f"csrftoken={TOKEN}", **headers})


def test_a_schools_network_needs_only_the_host_option_and_https_one_variable(installation, library):
    assert installation.run("user", "add", "ana", TEJUELO_PASSWORD=PASSWORD)[0] == 0
    school = installation.serve("--host", "0.0.0.0", "--no-worker")
    proxied = installation.serve("--no-worker", TEJUELO_HTTPS=1, TEJUELO_HOSTS="localhost")

    answer = sign_in(school.port, "ana", {"Host": "biblioteca-pc:8000", "Origin": "http://biblioteca-pc:8000"})
    assert (answer.status, answer.headers["Location"]) == (302, "/")
    assert "Secure" not in str(answer.headers)

    port = proxied.port
    named = {"Host": "localhost", "Origin": "https://localhost"}
    assert ask(port, "/sign-in/", headers=named).headers["Location"] == "https://localhost/sign-in/"
    assert ask(port, "/health/").status == 200
    answer = sign_in(port, "ana", named | {"X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.7"})
    assert (answer.status, answer.headers["Location"]) == (302, "/")
    assert all("Secure" in cookie for cookie in answer.headers.get_all("Set-Cookie"))
    assert answer.headers["Strict-Transport-Security"].startswith("max-age=31536000")


def test_djangos_deployment_check_is_clean_behind_https(tmp_path):
    check = [sys.executable, "-m", "django", "check", "--deploy", "--settings", "catalog.site.settings"]
    result = subprocess.run(check, env={"TEJUELO_HOME": tmp_path, "TEJUELO_HTTPS": "1"}, capture_output=True, text=True)
    assert (result.stdout, result.stderr) == ("System check identified no issues (0 silenced).\n", "")
