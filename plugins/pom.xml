<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.davit</groupId>
    <artifactId>davit-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>davit-plugins</artifactId>
  <packaging>pom</packaging>
  <name>Davit server plugins</name>

  <modules>
    <module>common</module>
    <module>opensearch</module>
    <module>solr</module>
  </modules>

  <properties>
    <opensearch.version>2.19.6</opensearch.version>
    <solr.version>9.10.1</solr.version>
  </properties>

  <profiles>
    <!-- Fetches and starts real servers. -->
    <profile>
      <id>integration</id>
      <modules>
        <module>cluster-tests</module>
      </modules>
    </profile>
  </profiles>
</project>
