<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.coopmc</groupId>
    <artifactId>coopmc-parent</artifactId>
    <version>1</version>
  </parent>

  <artifactId>spark</artifactId>
  <version>${revision}</version>
  <description>Runs a study's batches on an Apache Spark cluster.</description>

  <properties>
    <revision>${spark.version}</revision>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.coopmc</groupId>
      <artifactId>study</artifactId>
    </dependency>
    <!-- Only bundled, so that the submitted jar has the commands. Spark brings its own logging. -->
    <dependency>
      <groupId>org.coopmc</groupId>
      <artifactId>app</artifactId>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>ch.qos.logback</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${project.build.directory}/coopmc-spark.jar</outputFile>
          <artifactSet>
            <excludes>
              <exclude>org.slf4j:*</exclude>
            </excludes>
          </artifactSet>
          <!-- Spark's class path comes first, and holds other versions of these. -->
          <relocations>
            <relocation>
              <pattern>com.google.common</pattern>
              <shadedPattern>org.coopmc.shaded.guava</shadedPattern>
            </relocation>
            <relocation>
              <pattern>com.fasterxml.jackson</pattern>
              <shadedPattern>org.coopmc.shaded.jackson</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.yaml.snakeyaml</pattern>
              <shadedPattern>org.coopmc.shaded.snakeyaml</shadedPattern>
            </relocation>
          </relocations>
        </configuration>
      </plugin>
      <!-- A Spark installation for the tests: the jars that Spark needs, without coopmc's own. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/spark-home/jars</outputDirectory>
              <includeScope>compile</includeScope>
              <excludeGroupIds>org.coopmc,org.apache.pdfbox,org.ejml</excludeGroupIds>
              <excludeArtifactIds>
                commons-rng-client-api,commons-rng-core,commons-rng-sampling,commons-rng-simple,
                commons-numbers-gamma,commons-statistics-distribution
              </excludeArtifactIds>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
