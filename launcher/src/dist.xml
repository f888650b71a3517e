<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the distribution. Every step skips what is already up to date. -->
<project name="distribution">
  <property name="home" location="${project.build.directory}/muster"/>
  <property name="glassfish" location="${org.glassfish.main.extras:glassfish-embedded-all:jar}"/>
  <property name="adapters" location="${project.build.directory}/adapters"/>

  <macrodef name="library">
    <attribute name="from"/>
    <attribute name="as"/>
    <sequential>
      <copy file="@{from}" tofile="${home}/lib/@{as}" granularity="0"/>
    </sequential>
  </macrodef>

  <macrodef name="jdbc-adapter">
    <attribute name="name"/>
    <sequential>
      <unzip src="${adapters}/@{name}.rar" dest="${home}/glassfish/lib/install/applications/@{name}"/>
    </sequential>
  </macrodef>

  <available property="adapters.unpacked" file="${home}/glassfish/domains"/>

  <!-- Embedded GlassFish carries its JMS and JDBC adapters, but only finds them unpacked in an install root. -->
  <target name="adapters" unless="adapters.unpacked">
    <unzip src="${glassfish}" dest="${adapters}">
      <patternset includes="*.rar"/>
    </unzip>
    <unzip src="${adapters}/jmsra.rar" dest="${home}/glassfish">
      <patternset includes="lib/**"/>
    </unzip>
    <jdbc-adapter name="__cp_jdbc_ra"/>
    <jdbc-adapter name="__dm_jdbc_ra"/>
    <jdbc-adapter name="__ds_jdbc_ra"/>
    <jdbc-adapter name="__xa_jdbc_ra"/>
    <mkdir dir="${home}/glassfish/domains"/>
  </target>

  <target name="lay-out" depends="adapters">
    <copy todir="${home}" granularity="0">
      <fileset dir="${basedir}/src/dist"/>
      <fileset dir="${basedir}/.." includes="LICENSE NOTICE README.md docs/**"/>
    </copy>
    <chmod file="${home}/bin/muster" perm="755"/>
    <library from="${project.build.directory}/muster-launcher.jar" as="muster-launcher.jar"/>
    <library from="${dev.muster:muster-ear:ear}" as="muster.ear"/>
    <library from="${dev.muster:muster-common:jar}" as="muster-common.jar"/>
    <library from="${info.picocli:picocli:jar}" as="picocli.jar"/>
    <library from="${org.apache.derby:derby:jar}" as="derby.jar"/>
    <library from="${org.apache.derby:derbyshared:jar}" as="derbyshared.jar"/>
    <library from="${org.apache.derby:derbytools:jar}" as="derbytools.jar"/>
    <library from="${org.postgresql:postgresql:jar}" as="postgresql.jar"/>
    <library from="${glassfish}" as="glassfish-embedded-all.jar"/>
  </target>

  <target name="zip" depends="lay-out">
    <zip destfile="${project.build.directory}/muster-${project.version}.zip" level="1">
      <zipfileset dir="${home}" prefix="muster-${project.version}" excludes="bin/muster"/>
      <zipfileset dir="${home}" prefix="muster-${project.version}" includes="bin/muster" filemode="755"/>
    </zip>
  </target>
</project>
