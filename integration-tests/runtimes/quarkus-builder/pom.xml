<?xml version="1.0" encoding="UTF-8"?>
<!-- Not a module: the tests ask Maven for this class path, and run BuilderMain.java on it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.typebridge</groupId>
  <artifactId>runtime-quarkus-builder</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <!-- The tests pass quarkus.version, which they read from ../quarkus/pom.xml. -->
  <dependencies>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-bootstrap-core</artifactId>
      <version>${quarkus.version}</version>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-bootstrap-maven-resolver</artifactId>
      <version>${quarkus.version}</version>
    </dependency>
  </dependencies>
</project>
