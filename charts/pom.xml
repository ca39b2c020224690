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

  <artifactId>charts</artifactId>
  <version>${revision}</version>
  <description>Figures as SVG, PNG and PDF.</description>

  <properties>
    <revision>${charts.version}</revision>
  </properties>

  <dependencies>
    <!-- Writes the PDF, and holds the one font. Bouncy Castle is only for encrypted files. -->
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
      <exclusions>
        <exclusion>
          <groupId>org.bouncycastle</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
