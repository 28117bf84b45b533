"""What the Dockerfile and docker-compose.yml say."""

import json
from pathlib import Path

import yaml

CHECKOUT = Path(__file__).parent.parent
COMPOSE = yaml.safe_load((CHECKOUT / "docker-compose.yml").read_text(encoding="utf-8"))
SERVICES = COMPOSE["services"]


def instructions(word):
    """The arguments of each such instruction in the image's last stage."""
    stage = (CHECKOUT / "Dockerfile").read_text(encoding="utf-8").replace("\\\n", "").rpartition("\nFROM ")[2]
    return [line.removeprefix(f"{word} ") for line in stage.splitlines() if line.startswith(f"{word} ")]


def arguments_of(service):
    program, *arguments = SERVICES[service]["command"]
    assert program == "tejuelo"
    return arguments


def web_health_check(port):
    (line,) = instructions("HEALTHCHECK")
    return [part.replace("8000", str(port)) for part in json.loads(line.partition("CMD ")[2])]


def worker_health_check():
    kind, script = SERVICES["worker"]["healthcheck"]["test"]
    assert kind == "CMD-SHELL"
    return ["sh", "-c", script.replace("$$", "$")]
