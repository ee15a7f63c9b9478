# Reads POSTGRES_PASSWORD and the platforms' tokens from .env. See docs/install.md.
services:
  deskhand:
    build: .
    init: true
    restart: unless-stopped
    env_file: .env
    environment:
      DATABASE_URL: postgres://deskhand@postgres/deskhand
      # Apart from the address, where it would need escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      # These outrank .env, whose values are meant for the host.
      HOST: 0.0.0.0
      PORT: 3000
      DESKHAND_DATA: /data/embedded
    ports:
      # Loopback only, because /metrics has no authentication.
      - 127.0.0.1:${PORT:-3000}:3000
    volumes:
      - deskhand:/data
    # Deskhand waits up to a minute for a command or a post that is under way.
    stop_grace_period: 90s
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18-bookworm
    restart: unless-stopped
    # The server's log would otherwise quote the records in a refused statement.
    command: postgres -c log_error_verbosity=terse -c log_min_error_statement=panic
    environment:
      POSTGRES_USER: deskhand
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    shm_size: 256mb
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, which stays closed while the image sets up a new database.
      test: pg_isready --host 127.0.0.1 --username deskhand
      interval: 5s
      start_period: 60s

volumes:
  deskhand:
  postgres:
