<?xml version="1.0" encoding="UTF-8"?>
<!-- Quiet by default. Pass -Dsolr.log.level=info to see what Solr does. -->
<Configuration status="error">
  <Appenders>
    <Console name="console" target="SYSTEM_ERR">
      <PatternLayout pattern="%d{HH:mm:ss.SSS} %-5p %c{1}: %m%n%ex{25}"/>
    </Console>
  </Appenders>
  <Loggers>
    <!-- These repeat, with a stack trace, every error that the client is sent anyway. -->
    <Logger name="org.apache.solr.handler.RequestHandlerBase" level="${sys:solr.log.level:-off}"/>
    <Logger name="org.apache.solr.servlet" level="${sys:solr.log.level:-off}"/>
    <Logger name="org.apache.solr.util.StartupLoggingUtils" level="off"/>
    <Logger name="org.apache.zookeeper" level="off"/>
    <Logger name="org.doublet" level="${sys:solr.log.level:-warn}"/>
    <Root level="${sys:solr.log.level:-error}">
      <AppenderRef ref="console"/>
    </Root>
  </Loggers>
</Configuration>
