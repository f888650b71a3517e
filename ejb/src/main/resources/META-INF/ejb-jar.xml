<?xml version="1.0" encoding="UTF-8"?>
<ejb-jar xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/ejb-jar_4_0.xsd"
    version="4.0">
  <interceptors>
    <interceptor>
      <interceptor-class>dev.muster.ejb.access.ActingForCheck</interceptor-class>
    </interceptor>
  </interceptors>
  <!-- Only a descriptor can bind an interceptor to every bean. -->
  <assembly-descriptor>
    <interceptor-binding>
      <ejb-name>*</ejb-name>
      <interceptor-class>dev.muster.ejb.access.ActingForCheck</interceptor-class>
    </interceptor-binding>
  </assembly-descriptor>
</ejb-jar>
