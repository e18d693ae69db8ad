<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>workbook</groupId>
    <artifactId>workbook</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>csp</artifactId>

  <properties>
    <!-- More than there are cores, since the live tests mostly wait. -->
    <forkCount>4</forkCount>
  </properties>

  <dependencies>
    <!-- For ProtocolLincheck, which is run on demand. -->
    <dependency>
      <groupId>org.jetbrains.lincheck</groupId>
      <artifactId>lincheck</artifactId>
      <version>3.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
