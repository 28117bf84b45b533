# Needs POSTGRES_PASSWORD in a file named .env beside this one: see docs/administration.md.

x-tejuelo: &tejuelo
  build: .
  restart: unless-stopped
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    db:
      condition: service_healthy
  environment:
    DATABASE_URL: postgresql://tejuelo@db/tejuelo
    # Outside the URL, where some characters would need escaping.
    PGPASSWORD: ${POSTGRES_PASSWORD:?put a password of your own in .env}
    TEJUELO_HOSTS: ${TEJUELO_HOSTS:-}
    TEJUELO_HTTPS: ${TEJUELO_HTTPS:-0}
    TEJUELO_LANGUAGE: ${TEJUELO_LANGUAGE:-es}
    TEJUELO_TIME_ZONE: ${TEJUELO_TIME_ZONE:-UTC}
  volumes:
    # The generated secret, uploads and the files that jobs make: web and worker share them.
    - data:/data
    - backups:/backups

services:
  db:
    image: postgres:15
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: tejuelo
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put a password of your own in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: the temporary server that sets up a new volume answers on the socket alone.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, tejuelo]
      interval: 5s
      timeout: 5s
      start_period: 1m

  web: # its health check is the image's
    <<: *tejuelo
    command: [tejuelo, serve, --host, 0.0.0.0, --no-worker]
    ports:
      - ${TEJUELO_LISTEN:-127.0.0.1:8000}:8000

  worker:
    <<: *tejuelo
    command: [tejuelo, worker]
    healthcheck:
      # A worker touches this file for as long as it reaches the database.
      test: [CMD-SHELL, 'find "$$TEJUELO_HOME/workers/$$(uname -n)" -mmin -2 | grep -q .']
      interval: 15s
      timeout: 5s
      start_period: 2m

volumes:
  backups:
  data:
  database:
