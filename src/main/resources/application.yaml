server:
  address: 127.0.0.1
  shutdown: graceful
  # A token may list hundreds of groups.
  max-http-request-header-size: 64KB
  compression:
    enabled: true
    mime-types: application/json,application/fhir+json,text/csv,text/html,image/svg+xml
  tomcat:
    # More than one tenant can keep waiting in all the queues together.
    threads.max: 400
    max-part-count: 10001
    max-parameter-count: 10100
    max-part-header-size: 4KB
    # Reading a refused body to its end lets the client see the 413 instead of a broken connection.
    max-swallow-size: 1100MB
    relaxed-query-chars: ['[', ']', '|']

spring:
  application.name: glucoscope
  main.banner-mode: off
  lifecycle.timeout-per-shutdown-phase: 20s
  datasource.hikari:
    maximum-pool-size: 16
    minimum-idle: 2
    connection-timeout: 3000
    validation-timeout: 1000
    # A request must not hold a connection for as long as another holds a lock.
    connection-init-sql: set lock_timeout = '10s'
    data-source-properties:
      # The detail of a database error can quote a row.
      logServerErrorDetail: false
      reWriteBatchedInserts: true
      # StalledSessions ends only sessions of this name.
      ApplicationName: glucoscope
  jackson:
    mapper.accept-case-insensitive-enums: true
    deserialization:
      fail-on-unknown-properties: true
      accept-float-as-int: false
  mvc:
    formcontent.filter.enabled: false
    contentnegotiation:
      favor-parameter: true
      media-types:
        json: application/json
        csv: text/csv
        html: text/html
        pdf: application/pdf
        svg: image/svg+xml
  # JdbcClient translates its own exceptions, so repositories need no proxy for that.
  persistence.exceptiontranslation.enabled: false
  sql.init.mode: never
  autoconfigure.exclude:
    - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
    - org.springframework.boot.actuate.autoconfigure.endpoint.jackson.Jackson2EndpointAutoConfiguration
    - org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration

db-scheduler:
  threads: 3
  polling-interval: 1s
  # Five missed beats, a check after every second one and a poll come to 15 s at most.
  heartbeat-interval: 2s
  missed-heartbeats-limit: 5
  delay-startup-until-context-ready: true
  shutdown-max-wait: 10s
  failure-logger-log-stack-trace: false

management:
  endpoints.web.exposure.include: health,prometheus
  endpoint.health:
    probes.enabled: true
    group.readiness.include: readinessState,db

springdoc:
  api-docs.version: openapi_3_0
  writer-with-order-by-keys: true
  default-produces-media-type: application/json
  override-with-generic-response: false
  swagger-ui:
    disable-swagger-default-url: true
    doc-expansion: none
    try-it-out-enabled: true
    validator-url: none

logging.level:
  io.github.metarank: warn
  org.flywaydb: warn
  org.springdoc: error
  org.apache.poi: "off"
  # These would log the paths of requests, which hold subject ids, and parts of their bodies.
  org.springframework.web: error
  org.apache.coyote: warn
