<configuration>
  <include resource="org/springframework/boot/logging/logback/defaults.xml"/>
  <include resource="org/springframework/boot/logging/logback/console-appender.xml"/>
  <logger name="org.testcontainers" level="off"/>
  <root level="info">
    <appender-ref ref="CONSOLE"/>
  </root>
</configuration>
