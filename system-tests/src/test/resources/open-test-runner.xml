<?xml version="1.0" encoding="UTF-8"?>
<!-- Lets Arquillian reach its runner in the tests' copy of the EAR. Each test then signs in for itself. -->
<web-fragment xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Test runner</web-resource-name>
      <url-pattern>/ArquillianServletRunnerEE9</url-pattern>
    </web-resource-collection>
  </security-constraint>
</web-fragment>
