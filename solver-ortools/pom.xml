<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ienr</groupId>
    <artifactId>ienr-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>solver-ortools</artifactId>
  <description>HiGHS, SCIP, CBC, Glop and CP-SAT from OR-Tools.</description>

  <properties>
    <module.name>org.ienr.solver.ortools</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ienr</groupId>
      <artifactId>modeling-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ienr</groupId>
      <artifactId>solver-conformance</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
