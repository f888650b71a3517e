<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.muster</groupId>
    <artifactId>muster</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>muster-system-tests</artifactId>
  <description>Tests of the assembled product: in the container, in its own process and in a browser.</description>

  <dependencies>
    <dependency>
      <groupId>dev.muster</groupId>
      <artifactId>muster-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
