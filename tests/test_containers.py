"""No engine is needed: these read the files, and tests/faults runs their commands and health checks natively."""

import re
import shutil
import subprocess
import tomllib

import pytest

from tests.containers import CHECKOUT, COMPOSE, SERVICES, instructions

IMAGE_VARIABLES = dict(pair.split("=") for line in instructions("ENV") for pair in line.split())


def test_no_secret_has_a_default_and_none_is_in_the_image():
    variables = [pair for service in SERVICES.values() for pair in service["environment"].items()]
    secrets = [value for name, value in [*variables, *IMAGE_VARIABLES.items()] if re.search("PASSWORD|SECRET", name)]
    assert [value.startswith("${POSTGRES_PASSWORD:?") for value in secrets] == [True] * 3
    assert {value for name, value in variables if name == "DATABASE_URL"} == {"postgresql://tejuelo@db/tejuelo"}


def test_tejuelo_runs_as_a_user_who_is_not_root_and_owns_its_folders():
    (user,), (commands,) = instructions("USER"), instructions("RUN")
    assert int(user) >= 1000 and f"useradd --uid {user} " in commands
    assert commands.endswith(f" {IMAGE_VARIABLES['TEJUELO_HOME']} {IMAGE_VARIABLES['TEJUELO_BACKUPS']}")
    assert ["user" in service for service in SERVICES.values()] == [False] * 3


def test_all_that_is_stored_is_on_named_volumes_which_web_and_worker_share():
    mounts = {name: dict(mount.split(":") for mount in service["volumes"]) for name, service in SERVICES.items()}
    shared = {"data": IMAGE_VARIABLES["TEJUELO_HOME"], "backups": IMAGE_VARIABLES["TEJUELO_BACKUPS"]}
    assert mounts == {"db": {"database": "/var/lib/postgresql/data"}, "web": shared, "worker": shared}
    assert set(COMPOSE["volumes"]) == {"database", *shared}


def test_each_service_has_a_health_check_and_waits_for_the_databases():
    assert [name for name, service in SERVICES.items() if "healthcheck" not in service] == ["web"]
    assert "/health/" in instructions("HEALTHCHECK")[0]
    assert [SERVICES[name]["depends_on"] for name in ("web", "worker")] == [
        {"db": {"condition": "service_healthy"}}
    ] * 2


def test_only_the_web_is_published_and_by_default_to_this_computer():
    published = {name: service["ports"] for name, service in SERVICES.items() if "ports" in service}
    assert published == {"web": ["${TEJUELO_LISTEN:-127.0.0.1:8000}:8000"]}


def test_the_build_sees_what_the_wheel_needs_and_nothing_else():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))
    wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]
    first, *rules = [line for line in (CHECKOUT / ".dockerignore").read_text().splitlines() if line[0] != "#"]
    needed = {"pyproject.toml", project["project"]["readme"], *wheel["packages"], *wheel["force-include"]}
    assert (first, {rule[1:] for rule in rules if rule.startswith("!")}) == ("*", needed)


@pytest.mark.skipif(not shutil.which("docker-compose"), reason="needs docker-compose, though no engine")
@pytest.mark.parametrize(("password", "accepted"), [("p@ss/word", True), ("", False)])
def test_compose_accepts_the_file_only_with_a_password(password, accepted):
    command = [shutil.which("docker-compose"), "config", "--quiet"]
    result = subprocess.run(command, cwd=CHECKOUT, env={"POSTGRES_PASSWORD": password}, capture_output=True, text=True)
    assert (result.returncode == 0, "POSTGRES_PASSWORD" in result.stderr) == (accepted, not accepted)
