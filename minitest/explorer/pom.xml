<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>workbook</groupId>
    <artifactId>workbook</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>explorer</artifactId>

  <properties>
    <forkCount>2</forkCount>
    <!-- The tests take snapshots of the JDK's objects. -->
    <argLine>
      -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
      --add-opens=java.base/java.util=ALL-UNNAMED
      --add-opens=java.base/java.util.regex=ALL-UNNAMED
      --add-opens=java.base/java.util.zip=ALL-UNNAMED
      --add-opens=java.base/java.lang=ALL-UNNAMED
      --add-opens=java.base/java.text=ALL-UNNAMED
      --add-opens=java.base/java.nio=ALL-UNNAMED
      --add-opens=java.base/java.security=ALL-UNNAMED
      --add-opens=java.base/sun.security.provider=ALL-UNNAMED
    </argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>workbook</groupId>
      <artifactId>csp</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>workbook</groupId>
      <artifactId>minitest</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
