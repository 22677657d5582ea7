# Set POSTGRES_PASSWORD and GLUCOSCOPE_ADMIN_KEY, in the environment or in a .env file. Neither has a default.
name: glucoscope

services:
  database:
    image: postgres:17.6
    volumes:
      - database:/var/lib/postgresql/data
    environment:
      POSTGRES_DB: glucoscope
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
      POSTGRES_USER: glucoscope
    restart: unless-stopped
    healthcheck:
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=glucoscope']
      interval: 5s
      retries: 12

  glucoscope:
    build: .
    depends_on:
      database:
        condition: service_healthy
    environment:
      GLUCOSCOPE_ADMIN_KEY: ${GLUCOSCOPE_ADMIN_KEY:?Set GLUCOSCOPE_ADMIN_KEY}
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
      SPRING_DATASOURCE_URL: jdbc:postgresql://database/glucoscope
      SPRING_DATASOURCE_USERNAME: glucoscope
      SPRING_PROFILES_ACTIVE: ${SPRING_PROFILES_ACTIVE:-}
    ports:
      # For replicas, give each a port: GLUCOSCOPE_PORTS=8080-8081 docker compose up --scale glucoscope=2
      - '127.0.0.1:${GLUCOSCOPE_PORTS:-8080}:8080'
    restart: unless-stopped
    # The heap takes 70 % of it.
    mem_limit: ${GLUCOSCOPE_MEMORY:-2g}
    stop_grace_period: 40s

volumes:
  database:
