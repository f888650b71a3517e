<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.muster</groupId>
    <artifactId>muster</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>muster-ear</artifactId>
  <packaging>ear</packaging>
  <description>The deployable application.</description>

  <dependencies>
    <!-- Read at run time, to tell which fields of a request may be left out. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>dev.muster</groupId>
      <artifactId>muster-ejb</artifactId>
      <type>ejb</type>
    </dependency>
    <dependency>
      <groupId>dev.muster</groupId>
      <artifactId>muster-web</artifactId>
      <type>war</type>
    </dependency>
  </dependencies>

  <build>
    <finalName>muster</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-ear-plugin</artifactId>
        <configuration>
          <version>10</version>
          <applicationName>muster</applicationName>
          <initializeInOrder>true</initializeInOrder>
          <defaultLibBundleDir>lib</defaultLibBundleDir>
          <outputFileNameMapping>@{artifactId}@.@{extension}@</outputFileNameMapping>
          <security>
            <security-role>
              <role-name>admin</role-name>
            </security-role>
            <security-role>
              <role-name>hr</role-name>
            </security-role>
            <security-role>
              <role-name>payroll</role-name>
            </security-role>
            <security-role>
              <role-name>auditor</role-name>
            </security-role>
            <security-role>
              <role-name>employee</role-name>
            </security-role>
            <security-role>
              <role-name>user</role-name>
            </security-role>
          </security>
          <modules>
            <ejbModule>
              <groupId>dev.muster</groupId>
              <artifactId>muster-ejb</artifactId>
            </ejbModule>
            <webModule>
              <groupId>dev.muster</groupId>
              <artifactId>muster-web</artifactId>
              <contextRoot>/</contextRoot>
            </webModule>
          </modules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
