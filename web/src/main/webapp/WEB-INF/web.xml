<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
    version="6.0">

  <display-name>Muster</display-name>
  <request-character-encoding>UTF-8</request-character-encoding>

  <context-param>
    <param-name>jakarta.faces.FACELETS_LIBRARIES</param-name>
    <param-value>/WEB-INF/muster.taglib.xml</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_SKIP_COMMENTS</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- A page that fails half way can only be replaced by an error page while none of it has been sent. -->
  <context-param>
    <param-name>jakarta.faces.FACELETS_BUFFER_SIZE</param-name>
    <param-value>131072</param-value>
  </context-param>
  <!-- muster.css styles the few PrimeFaces components in use, in light and dark. -->
  <context-param>
    <param-name>primefaces.THEME</param-name>
    <param-value>none</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.PRIME_ICONS</param-name>
    <param-value>false</param-value>
  </context-param>

  <servlet>
    <servlet-name>faces</servlet-name>
    <servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
    <!-- A little over the import's own limit, so that it is the import that explains a refusal. -->
    <multipart-config>
      <max-request-size>115343360</max-request-size>
      <file-size-threshold>1048576</file-size-threshold>
    </multipart-config>
  </servlet>
  <servlet-mapping>
    <servlet-name>faces</servlet-name>
    <url-pattern>*.xhtml</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>error.jsp</servlet-name>
    <servlet-class>dev.muster.web.jsp.error_jsp</servlet-class>
  </servlet>

  <welcome-file-list>
    <welcome-file>index.xhtml</welcome-file>
  </welcome-file-list>

  <mime-mapping>
    <extension>css</extension>
    <mime-type>text/css</mime-type>
  </mime-mapping>
  <mime-mapping>
    <extension>js</extension>
    <mime-type>text/javascript</mime-type>
  </mime-mapping>
  <mime-mapping>
    <extension>svg</extension>
    <mime-type>image/svg+xml</mime-type>
  </mime-mapping>

  <error-page>
    <location>/error</location>
  </error-page>

  <session-config>
    <session-timeout>60</session-timeout>
    <cookie-config>
      <name>MUSTER_SESSION</name>
      <http-only>true</http-only>
      <attribute>
        <attribute-name>SameSite</attribute-name>
        <attribute-value>Lax</attribute-value>
      </attribute>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>

  <!-- Everything needs a sign-in unless it is listed as open. What a caller may then do, the beans decide. -->
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Everything</web-resource-name>
      <url-pattern>/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>user</role-name>
    </auth-constraint>
  </security-constraint>
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Open</web-resource-name>
      <url-pattern>/sign-in.xhtml</url-pattern>
      <url-pattern>/health/*</url-pattern>
      <url-pattern>/static/*</url-pattern>
      <url-pattern>/webjars/*</url-pattern>
      <url-pattern>/jakarta.faces.resource/*</url-pattern>
    </web-resource-collection>
  </security-constraint>

  <security-role><role-name>user</role-name></security-role>
  <security-role><role-name>admin</role-name></security-role>
  <security-role><role-name>hr</role-name></security-role>
  <security-role><role-name>payroll</role-name></security-role>
  <security-role><role-name>auditor</role-name></security-role>
  <security-role><role-name>employee</role-name></security-role>
  <security-role><role-name>staff</role-name></security-role>
</web-app>
