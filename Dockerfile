FROM python:3.11-slim-bookworm AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/tejuelo && /opt/tejuelo/bin/pip install --no-cache-dir .

FROM python:3.11-slim-bookworm
# yaz speaks Z39.50, for copy cataloguing. A new volume takes the owner of the folder that it is mounted on.
# hadolint ignore=DL3008
RUN apt-get update \
    && apt-get install --yes --no-install-recommends yaz \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --home-dir /data --no-create-home tejuelo \
    && install -d -o tejuelo -g tejuelo -m 700 /data /backups
COPY --from=build /opt/tejuelo /opt/tejuelo
ENV PATH=/opt/tejuelo/bin:$PATH PYTHONUNBUFFERED=1 TEJUELO_HOME=/data TEJUELO_BACKUPS=/backups
USER 10001
WORKDIR /data
VOLUME ["/data", "/backups"]
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=10s --start-period=2m \
    CMD ["python", "-c", "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8000); c.request('GET', '/health/'); raise SystemExit(c.getresponse().status != 200)"]
CMD ["tejuelo", "serve", "--host", "0.0.0.0"]
