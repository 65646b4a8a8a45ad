# PostgreSQL, one server and any number of workers. See docs/scaling.md.

x-ionoscope: &ionoscope
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    postgres:
      condition: service_healthy
  volumes:
    - files:/data
  healthcheck:
    test:
      - CMD
      - node
      - --eval
      - "fetch('http://127.0.0.1:4000/healthz').then((answer) => process.exit(answer.ok ? 0 : 1))"
    interval: 15s
    timeout: 10s
    start_period: 30s

x-database: &database
  DATABASE_URL: postgres://ionoscope@postgres/ionoscope
  # Apart from the URL, so that any character may be in it.
  PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}

services:
  postgres:
    image: postgres:15-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: ionoscope
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - catalogue:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: while it first sets itself up, PostgreSQL answers only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, ionoscope]
      interval: 5s
      retries: 12

  server:
    <<: *ionoscope
    command: serve --data /data --host 0.0.0.0 --port 4000 --jobs 0
    environment:
      <<: *database
      # Empty turns writing off.
      IONOSCOPE_TOKEN: ${IONOSCOPE_TOKEN:-}
      # Empty leaves reading open to all.
      IONOSCOPE_READ_TOKEN: ${IONOSCOPE_READ_TOKEN:-}
    ports:
      - ${IONOSCOPE_ADDRESS:-127.0.0.1:4000}:4000

  worker:
    <<: *ionoscope
    command: worker --data /data --jobs 2 --health-port 4000
    environment: *database

volumes:
  catalogue:
  files:
