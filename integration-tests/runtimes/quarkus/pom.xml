<?xml version="1.0" encoding="UTF-8"?>
<!-- Not a module: the tests copy this file beside an application's compiled classes, and build that. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.typebridge</groupId>
  <artifactId>runtime-quarkus</artifactId>
  <version>1</version>

  <properties>
    <quarkus.version>3.33.2</quarkus.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-bom</artifactId>
        <version>${quarkus.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-hibernate-validator</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <version>${quarkus.version}</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- An application has one JSON library. -->
    <profile>
      <id>jsonb</id>
      <activation>
        <file>
          <missing>${basedir}/target/classes/dev/typebridge/it/apps/jackson</missing>
        </file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-rest-jsonb</artifactId>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>jackson</id>
      <activation>
        <file>
          <exists>${basedir}/target/classes/dev/typebridge/it/apps/jackson</exists>
        </file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-rest-jackson</artifactId>
        </dependency>
        <!-- For the annotations in the classes that both kinds of application share. -->
        <dependency>
          <groupId>jakarta.json.bind</groupId>
          <artifactId>jakarta.json.bind-api</artifactId>
        </dependency>
      </dependencies>
    </profile>
    <!-- The jar under test, which the tests put into the local repository while they build. -->
    <profile>
      <id>typebridge</id>
      <activation>
        <file>
          <missing>${basedir}/target/classes/without-typebridge</missing>
        </file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.typebridge.under-test</groupId>
          <artifactId>typebridge</artifactId>
          <version>${typebridge.version}</version>
        </dependency>
      </dependencies>
    </profile>
    <!-- Only for the applications that have entities, since it slows the build. -->
    <profile>
      <id>persistence</id>
      <activation>
        <file>
          <exists>target/classes/META-INF/persistence.xml</exists>
        </file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-hibernate-orm</artifactId>
        </dependency>
        <dependency>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-jdbc-h2</artifactId>
        </dependency>
      </dependencies>
    </profile>
    <!-- Likewise for those whose document is read. -->
    <profile>
      <id>openapi</id>
      <activation>
        <file>
          <exists>target/classes/serves-openapi</exists>
        </file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-smallrye-openapi</artifactId>
        </dependency>
      </dependencies>
    </profile>
    <!-- The client lengthens a build, so only the applications that call the echo resource get it. -->
    <profile>
      <id>client</id>
      <activation>
        <file>
          <exists>target/classes/dev/typebridge/it/apps/echo</exists>
        </file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-rest-client</artifactId>
        </dependency>
      </dependencies>
    </profile>
    <!-- The application adds JSON-B to this client itself. -->
    <profile>
      <id>jsonb-client</id>
      <activation>
        <file>
          <exists>target/classes/dev/typebridge/it/apps/jsonbclient</exists>
        </file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-rest-client</artifactId>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>jackson-client</id>
      <activation>
        <file>
          <exists>target/classes/calls-with-jackson</exists>
        </file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-rest-client-jackson</artifactId>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
