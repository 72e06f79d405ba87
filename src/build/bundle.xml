<?xml version="1.0" encoding="UTF-8"?>
<!-- The release bundle. It keeps the project's folders, so that the manual's links hold. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bundle</id>
  <formats>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>example-collection/**</include>
        <include>solr-config/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>solr-doublet.jar</include>
        <include>doublet-cli.jar</include>
      </includes>
    </fileSet>
    <!-- On one node, bin/solr create wants the files in conf/. -->
    <fileSet>
      <directory>${project.basedir}/solr-config</directory>
      <outputDirectory>configset/conf</outputDirectory>
      <includes>
        <include>schema.xml</include>
        <include>solrconfig.xml</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
