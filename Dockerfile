FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY mvnw pom.xml ./
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 ./mvnw --batch-mode --quiet -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre-noble
# curl serves the health check, and libgomp1 LightGBM.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl libgomp1 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 --no-create-home glucoscope \
    && install --directory --owner=glucoscope --mode=700 /var/lib/glucoscope
COPY --from=build /build/target/glucoscope.jar /opt/glucoscope/glucoscope.jar
USER 10001
ENV SERVER_ADDRESS=0.0.0.0 GLUCOSCOPE_DATA_DIR=/var/lib/glucoscope
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=90s \
    CMD ["curl", "--fail", "--silent", "--output", "/dev/null", "http://127.0.0.1:8080/actuator/health/readiness"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/glucoscope/glucoscope.jar"]
