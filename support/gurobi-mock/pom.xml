<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ienr</groupId>
    <artifactId>ienr-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>gurobi-mock</artifactId>
  <description>Tests of the Gurobi adapter on classes that hide Gurobi's own, count seats and solve with HiGHS. Not published.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <module.name>org.ienr.gurobi.mock</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ienr</groupId>
      <artifactId>solver-gurobi</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ienr</groupId>
      <artifactId>solver-conformance</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ienr</groupId>
      <artifactId>ienr-cli</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
