# A web process and two workers on PostgreSQL. Put APP_ID, PRIVATE_KEY, WEBHOOK_SECRET and
# POSTGRES_PASSWORD (letters and digits, as it goes into an address) in .env.
x-rollcall: &rollcall
  build: .
  env_file: .env
  environment:
    DATABASE_URL: postgres://rollcall:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@database/rollcall
    HOST: 0.0.0.0
    PORT: 3000
    ROLLCALL_DRAIN_SECONDS: 50
  depends_on:
    database:
      condition: service_healthy
  restart: unless-stopped
  stop_grace_period: 60s

services:
  web:
    <<: *rollcall
    command: [--role, web]
    ports:
      - "3000:3000"

  worker:
    <<: *rollcall
    command: [--role, worker]
    deploy:
      replicas: 2

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: rollcall
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=rollcall]
      interval: 2s
      retries: 30
    restart: unless-stopped
    volumes:
      - database:/var/lib/postgresql/data

volumes:
  database:
