FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY mvnw pom.xml ./
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 ./mvnw --batch-mode --quiet -Dmaven.test.skip=true package \
    && java -Djarmode=tools -jar target/glucoscope.jar extract --destination extracted

FROM eclipse-temurin:17-jre-noble
# curl serves the health check, and libgomp1 LightGBM.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl libgomp1 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 --no-create-home glucoscope \
    && install --directory --owner=glucoscope --mode=700 /var/lib/glucoscope /var/cache/glucoscope
COPY --from=build /build/extracted /opt/glucoscope
USER 10001
# One start on a database that is thrown away records the classes, which later starts map into memory.
# If it fails the service only starts more slowly.
RUN GLUCOSCOPE_DATA_DIR=/tmp/training java -XX:ArchiveClassesAtExit=/var/cache/glucoscope/classes.jsa -Xlog:cds=off \
    -Dspring.context.exit=onRefresh -jar /opt/glucoscope/glucoscope.jar; rm -rf /tmp/training /tmp/glucoscope-scratch-* /tmp/tomcat*
ENV SERVER_ADDRESS=0.0.0.0 GLUCOSCOPE_DATA_DIR=/var/lib/glucoscope
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=90s \
    CMD ["curl", "--fail", "--silent", "--output", "/dev/null", "http://127.0.0.1:8080/actuator/health/readiness"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", \
    "-XX:SharedArchiveFile=/var/cache/glucoscope/classes.jsa", "-jar", "/opt/glucoscope/glucoscope.jar"]
