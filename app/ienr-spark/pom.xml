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
  <artifactId>ienr-spark</artifactId>
  <description>Studies and benches on Apache Spark.</description>

  <properties>
    <module.name>org.ienr.spark</module.name>
    <spark.jar>${project.build.directory}/ienr-spark-${project.version}-all.jar</spark.jar>
    <!-- Further jars to shade into it, parted by commas: variants and solver adapters. -->
    <spark.extraJars/>
    <!-- That jar has the solvers for Linux, and for the system that builds it. -->
    <unwanted.mac>ortools-darwin-*</unwanted.mac>
    <unwanted.windows>ortools-win32-*</unwanted.windows>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ienr</groupId>
      <artifactId>ienr-bench</artifactId>
    </dependency>
    <!-- The command and the free solvers, for the jar that spark-submit takes. -->
    <dependency>
      <groupId>org.ienr</groupId>
      <artifactId>ienr-cli</artifactId>
      <scope>runtime</scope>
      <optional>true</optional>
    </dependency>
    <!-- The oldest line that we support. runtime/pom.xml names the Spark that ./ienr fetches. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.0.5</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 @${project.basedir}/runtime/java.options</argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
          <systemPropertyVariables>
            <log4j2.configurationFile>${project.basedir}/runtime/log4j2.properties</log4j2.configurationFile>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${spark.jar}</outputFile>
              <extraJars>${spark.extraJars}</extraJars>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <exclude>com.google.ortools:${unwanted.mac}</exclude>
                  <exclude>com.google.ortools:${unwanted.windows}</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
              <!-- Spark has other versions of these, and its own come first on the class path.
                   OR-Tools and JNA must keep their names, by which their native code finds them. -->
              <relocations>
                <relocation>
                  <pattern>com.google.common.</pattern>
                  <shadedPattern>org.ienr.shaded.guava.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.thirdparty.</pattern>
                  <shadedPattern>org.ienr.shaded.guava.thirdparty.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.protobuf.</pattern>
                  <shadedPattern>org.ienr.shaded.protobuf.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml.jackson.</pattern>
                  <shadedPattern>org.ienr.shaded.jackson.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.</pattern>
                  <shadedPattern>org.ienr.shaded.commons.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.snakeyaml.engine.</pattern>
                  <shadedPattern>org.ienr.shaded.snakeyaml.</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.ienr.cli.Main</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>on-mac</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <unwanted.mac>none</unwanted.mac>
      </properties>
    </profile>
    <profile>
      <id>on-windows</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <unwanted.windows>none</unwanted.windows>
      </properties>
    </profile>
    <profile>
      <id>gurobi</id>
      <dependencies>
        <dependency>
          <groupId>org.ienr</groupId>
          <artifactId>solver-gurobi</artifactId>
          <scope>runtime</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
