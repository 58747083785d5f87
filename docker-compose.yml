# Attestry on one host: `docker compose up`. See docs/install.md.

x-build: &build
  context: .
  dockerfile: deploy/images/Dockerfile

x-confined: &confined
  read_only: true
  # Native libraries are unpacked here and loaded, and Docker's default for a tmpfs is noexec.
  tmpfs: ["/tmp:exec,mode=1777"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-program: &program
  <<: *confined
  # Never a registry's image that happens to have the same name.
  pull_policy: build
  restart: unless-stopped
  mem_limit: 768m
  stop_grace_period: 30s
  healthcheck:
    test: [CMD, curl, --fail, --silent, --noproxy, "*", "http://127.0.0.1:9000/q/health/ready"]
    interval: 5s
    timeout: 5s
    retries: 6
    start_period: 3m
  depends_on:
    databases: {condition: service_completed_successfully}
    kafka: {condition: service_healthy}

x-settings: &settings
  ATTESTRY_PUBLIC_URL: ${ATTESTRY_PUBLIC_URL:-http://localhost:8080}
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  QUARKUS_CONFIG_LOCATIONS: file:/run/secrets/attestry/secrets.properties

# Docker picks the gateway's address from these. The services publish no port, and the gateway
# replaces a client's own X-Forwarded-For.
x-private-ranges: &private-ranges 10.0.0.0/8,172.16.0.0/12,192.168.0.0/16

services:
  secrets:
    <<: *confined
    image: attestry/tools:0.1.0
    build: {<<: *build, target: tools}
    pull_policy: build
    entrypoint: [prepare-secrets, /secrets]
    network_mode: none
    volumes:
      - all-secrets:/secrets/all
      - postgres-secrets:/secrets/postgres
      - session-service-secrets:/secrets/session-service
      - kyc-service-secrets:/secrets/kyc-service
      - token-service-secrets:/secrets/token-service
      - webhook-service-secrets:/secrets/webhook-service
      - gateway-secrets:/secrets/gateway

  postgres:
    image: postgres:17
    restart: unless-stopped
    # Errors are terse, since the detail of one would put row values in the log.
    command: [postgres, -c, max_connections=300, -c, log_error_verbosity=terse]
    shm_size: 256m
    environment:
      POSTGRES_PASSWORD_FILE: /run/secrets/attestry/password
    volumes:
      - postgres-secrets:/run/secrets/attestry:ro
      - postgres-data:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that initializes a new cluster listens on its socket only.
      test: [CMD, pg_isready, --quiet, --host=127.0.0.1, --username=postgres]
      interval: 3s
      timeout: 5s
      retries: 10
      start_period: 2m
    depends_on:
      secrets: {condition: service_completed_successfully}

  databases:
    <<: *confined
    image: attestry/tools:0.1.0
    pull_policy: never
    entrypoint: [prepare-databases, /secrets/postgres]
    environment:
      PGHOST: postgres
      PGUSER: postgres
    volumes:
      - postgres-secrets:/secrets/postgres:ro
    depends_on:
      postgres: {condition: service_healthy}

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    stop_grace_period: 30s
    environment:
      KAFKA_HEAP_OPTS: -Xms256m -Xmx512m
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_NODE_ID: "1"
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      # One node has no replica to recover from after a power cut, so it syncs what it acknowledges.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
    volumes:
      - kafka-data:/var/lib/kafka/data
    healthcheck:
      # The broker binds its client port last. Kafka's own tools would start a JVM for each check.
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/9092"]
      interval: 3s
      timeout: 5s
      retries: 10
      start_period: 2m

  mail:
    image: axllent/mailpit:v1.27
    restart: unless-stopped
    ports: ["127.0.0.1:${ATTESTRY_MAIL_PORT:-8025}:8025"]
    healthcheck:
      test: [CMD, /mailpit, readyz]
      interval: 5s
      timeout: 5s
      retries: 6

  session-service:
    <<: *program
    image: attestry/session-service:0.1.0
    build: {<<: *build, target: session-service}
    environment:
      <<: *settings
      ATTESTRY_DATABASE_URL: jdbc:postgresql://postgres/session_service
      ATTESTRY_DATABASE_USER: session_service
      ATTESTRY_TRUSTED_PROXIES: *private-ranges
      ATTESTRY_WEBHOOKS_ALLOWED_RANGES: ${ATTESTRY_WEBHOOKS_ALLOWED_RANGES:-}
      QUARKUS_MAILER_HOST: mail
      QUARKUS_MAILER_PORT: "1025"
      QUARKUS_MAILER_FROM: verify@attestry.example
    volumes:
      - session-service-secrets:/run/secrets/attestry:ro

  kyc-service:
    <<: *program
    image: attestry/kyc-service:0.1.0
    build: {<<: *build, target: kyc-service}
    environment:
      <<: *settings
      ATTESTRY_DATABASE_URL: jdbc:postgresql://postgres/kyc_service
      ATTESTRY_DATABASE_USER: kyc_service
      ATTESTRY_TRUSTED_PROXIES: *private-ranges
      ATTESTRY_FILES_DIRECTORY: /var/lib/attestry/files
      ATTESTRY_SOURCES_ALLOWED_RANGES: ${ATTESTRY_SOURCES_ALLOWED_RANGES:-}
    volumes:
      - kyc-service-secrets:/run/secrets/attestry:ro
      - evidence:/var/lib/attestry/files
    mem_limit: 2560m

  token-service:
    <<: *program
    image: attestry/token-service:0.1.0
    build: {<<: *build, target: token-service}
    environment:
      <<: *settings
      ATTESTRY_DATABASE_URL: jdbc:postgresql://postgres/token_service
      ATTESTRY_DATABASE_USER: token_service
      ATTESTRY_TRUSTED_PROXIES: *private-ranges
      ATTESTRY_WEBHOOKS_ALLOWED_RANGES: ${ATTESTRY_WEBHOOKS_ALLOWED_RANGES:-}
    volumes:
      - token-service-secrets:/run/secrets/attestry:ro

  webhook-service:
    <<: *program
    image: attestry/webhook-service:0.1.0
    build: {<<: *build, target: webhook-service}
    environment:
      <<: *settings
      ATTESTRY_DATABASE_URL: jdbc:postgresql://postgres/webhook_service
      ATTESTRY_DATABASE_USER: webhook_service
      ATTESTRY_TRUSTED_PROXIES: *private-ranges
      ATTESTRY_WEBHOOKS_ALLOWED_RANGES: ${ATTESTRY_WEBHOOKS_ALLOWED_RANGES:-}
    volumes:
      - webhook-service-secrets:/run/secrets/attestry:ro

  gateway:
    <<: *program
    image: attestry/gateway:0.1.0
    build: {<<: *build, target: gateway}
    environment:
      <<: *settings
      ATTESTRY_DATABASE_URL: jdbc:postgresql://postgres/gateway
      ATTESTRY_DATABASE_USER: gateway
      ATTESTRY_GATEWAY_SESSION_URL: http://session-service:8080
      ATTESTRY_GATEWAY_KYC_URL: http://kyc-service:8080
      ATTESTRY_GATEWAY_TOKEN_URL: http://token-service:8080
      ATTESTRY_GATEWAY_WEBHOOK_URL: http://webhook-service:8080
      # A recreated service may have a new address, and Docker's answers last ten minutes.
      QUARKUS_VERTX_RESOLVER_CACHE_MAX_TIME_TO_LIVE: "5"
    volumes:
      - gateway-secrets:/run/secrets/attestry:ro
    ports: ["127.0.0.1:${ATTESTRY_PORT:-8080}:8080"]
    depends_on:
      session-service: {condition: service_healthy}
      kyc-service: {condition: service_healthy}
      token-service: {condition: service_healthy}
      webhook-service: {condition: service_healthy}

volumes:
  postgres-data:
  kafka-data:
  evidence:
  all-secrets:
  postgres-secrets:
  session-service-secrets:
  kyc-service-secrets:
  token-service-secrets:
  webhook-service-secrets:
  gateway-secrets:
