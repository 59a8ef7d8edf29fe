# The native image with PostgreSQL. docs/installing.md has the steps.
services:
  colophon:
    image: colophon:native
    build:
      context: .
      dockerfile: src/main/docker/Dockerfile.native
    environment:
      COLOPHON_ADMIN_EMAIL: ${COLOPHON_ADMIN_EMAIL:?Set the address of the first admin}
      COLOPHON_ADMIN_PASSWORD: ${COLOPHON_ADMIN_PASSWORD:?Set the password of the first admin}
      COLOPHON_BACKUP_DIR: ${COLOPHON_BACKUP_DIR:-}
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres/colophon
      QUARKUS_DATASOURCE_USERNAME: colophon
      QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set a password for the database}
    ports:
      - "8080:8080"
    volumes:
      # The working folder, where backups are written.
      - data:/data
    depends_on:
      postgres:
        condition: service_healthy
    restart: unless-stopped
    # Running requests get 30 s to finish.
    stop_grace_period: 40s

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: colophon
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set a password for the database}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C.UTF-8
    volumes:
      - postgres:/var/lib/postgresql/data
    # Parallel queries need more than the default of 64 MB.
    shm_size: 256mb
    healthcheck:
      # Over TCP, because the server that sets the database up listens only on its socket file.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=colophon]
      interval: 2s
      timeout: 5s
      retries: 30
    restart: unless-stopped

volumes:
  data:
  postgres:
