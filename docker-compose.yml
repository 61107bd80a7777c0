# Varnish in front of the server and its PostgreSQL. The two secrets have no default; make them once, then start:
#   printf 'POSTGRES_PASSWORD=%s\nCARTWRIGHT_SECRET=%s\n' $(openssl rand -hex 24) $(openssl rand -hex 32) > .env
#   docker compose up
# Any other setting of docs/settings.md goes into .env too, and so do PORT and WORKERS.
services:
  varnish:
    image: varnish:7
    restart: unless-stopped
    environment:
      VARNISH_SIZE: 256M
    ports:
      - 127.0.0.1:${PORT:-3000}:80
    volumes:
      - ./deploy/varnish/default.vcl:/etc/varnish/default.vcl:ro
    tmpfs:
      - /var/lib/varnish/varnishd:exec

  server:
    build: .
    command: [serve, --workers, '${WORKERS:-1}']
    # On Varnish's own loopback, which is where the VCL looks for the server and accepts purges from.
    network_mode: service:varnish
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    env_file: .env
    environment:
      HOST: 127.0.0.1
      PORT: '3000'
      DATABASE_URL: postgres://cartwright@database/cartwright
      PGPASSWORD: ${POSTGRES_PASSWORD:?Put a password for the database in .env}
      CARTWRIGHT_SECRET: ${CARTWRIGHT_SECRET:?Put at least 32 random characters in .env}
      CARTWRIGHT_PURGE_URLS: http://127.0.0.1
      # Add the address of the proxy that you put in front for TLS.
      CARTWRIGHT_TRUST_PROXY: ${CARTWRIGHT_TRUST_PROXY:-127.0.0.1}
    volumes:
      - files:/data
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: cartwright
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put a password for the database in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP: while the image prepares a new database, a temporary server answers on the socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, cartwright]
      interval: 2s
      retries: 30

volumes:
  files:
  database:
