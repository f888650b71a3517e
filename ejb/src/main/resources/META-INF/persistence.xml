<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="muster" transaction-type="JTA">
    <jta-data-source>jdbc/muster</jta-data-source>
    <!-- Another node may write at any time. -->
    <shared-cache-mode>NONE</shared-cache-mode>
    <!-- The constraints are on the DTOs. -->
    <validation-mode>NONE</validation-mode>
    <properties>
      <!-- No entity has a lazy association, so weaving would only slow the start. -->
      <property name="eclipselink.weaving" value="false"/>
      <!-- Otherwise a read takes a second connection, and waits for its own transaction's locks. -->
      <property name="eclipselink.transaction.join-existing" value="true"/>
      <property name="eclipselink.session.customizer" value="dev.muster.ejb.platform.PromptFailures"/>
      <!-- Bound values include pay and bank details. -->
      <property name="eclipselink.logging.parameters" value="false"/>
      <property name="eclipselink.logging.level" value="WARNING"/>
    </properties>
  </persistence-unit>
</persistence>
