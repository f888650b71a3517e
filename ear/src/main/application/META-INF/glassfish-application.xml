<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE glassfish-application PUBLIC
    "-//GlassFish.org//DTD GlassFish Application Server 3.1 Java EE Application 6.0//EN"
    "http://glassfish.org/dtds/glassfish-application_6_0-1.dtd">
<!-- Each group holds the role of the same name. Beans that act for the system run as muster:system. -->
<glassfish-application>
  <security-role-mapping>
    <role-name>admin</role-name>
    <principal-name>muster:system</principal-name>
    <group-name>admin</group-name>
  </security-role-mapping>
  <security-role-mapping>
    <role-name>hr</role-name>
    <principal-name>muster:system</principal-name>
    <group-name>hr</group-name>
  </security-role-mapping>
  <security-role-mapping>
    <role-name>payroll</role-name>
    <principal-name>muster:system</principal-name>
    <group-name>payroll</group-name>
  </security-role-mapping>
  <security-role-mapping>
    <role-name>auditor</role-name>
    <principal-name>muster:system</principal-name>
    <group-name>auditor</group-name>
  </security-role-mapping>
  <security-role-mapping>
    <role-name>employee</role-name>
    <principal-name>muster:system</principal-name>
    <group-name>employee</group-name>
  </security-role-mapping>
  <security-role-mapping>
    <role-name>user</role-name>
    <principal-name>muster:system</principal-name>
    <group-name>user</group-name>
  </security-role-mapping>
  <security-role-mapping>
    <role-name>staff</role-name>
    <principal-name>muster:system</principal-name>
    <group-name>staff</group-name>
  </security-role-mapping>
</glassfish-application>
