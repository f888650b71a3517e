<?xml version="1.0" encoding="UTF-8"?>
<!-- Written at every start: a change to the copy in the data folder is lost. -->
<domain log-root="${com.sun.aas.instanceRoot}/logs" application-root="${com.sun.aas.instanceRoot}/applications"
        version="10.0">
  <security-configurations>
    <authorization-service default="true" name="authorizationService">
      <security-provider name="simpleAuthorization" type="Simple" provider-name="simpleAuthorizationProvider">
        <authorization-provider-config name="simpleAuthorizationProviderConfig" support-policy-deploy="false"/>
      </security-provider>
    </authorization-service>
  </security-configurations>
  <!-- Left out, GlassFish would trust the holder of its bundled key. Nobody is told this indicator or has this name. -->
  <secure-admin special-admin-indicator="{{unguessable}}">
    <secure-admin-principal dn="CN={{unguessable}}"/>
  </secure-admin>
  <system-applications/>
  <applications/>

  <resources>
    <!-- Not XA: a transaction left in doubt by a crash would keep its locks. -->
    <jdbc-connection-pool name="muster" res-type="javax.sql.DataSource" datasource-classname="{{data-source}}"
        steady-pool-size="4" max-pool-size="48" idle-timeout-in-seconds="0" statement-cache-size="{{statements}}"
        transaction-isolation-level="read-committed" is-isolation-level-guaranteed="false"
        is-connection-validation-required="true" validate-atmost-once-period-in-seconds="1"
        connection-validation-method="custom-validation"
        validation-classname="org.glassfish.api.jdbc.validation.JDBC40ConnectionValidation">
      {{database}}
    </jdbc-connection-pool>
    <jdbc-resource jndi-name="jdbc/muster" pool-name="muster"/>
    <connector-connection-pool name="messaging" resource-adapter-name="jmsra" steady-pool-size="1" max-pool-size="64"
                               is-connection-validation-required="true" connection-definition-name="jakarta.jms.ConnectionFactory">
      <property name="UserName" value="muster"/>
      <property name="Password" value="{{broker-secret}}"/>
    </connector-connection-pool>
    <connector-resource jndi-name="jms/__defaultConnectionFactory" pool-name="messaging"/>
    <admin-object-resource jndi-name="jms/muster/chunks" res-adapter="jmsra" res-type="jakarta.jms.Queue">
      <property name="Name" value="muster_chunks"/>
    </admin-object-resource>
    <admin-object-resource jndi-name="jms/muster/requests" res-adapter="jmsra" res-type="jakarta.jms.Queue">
      <property name="Name" value="muster_requests"/>
    </admin-object-resource>
    <admin-object-resource jndi-name="jms/muster/events" res-adapter="jmsra" res-type="jakarta.jms.Topic">
      <property name="Name" value="muster_events"/>
    </admin-object-resource>
  </resources>

  <servers>
    <server name="server" config-ref="server-config">
      <resource-ref ref="jdbc/muster"/>
      <resource-ref ref="jms/__defaultConnectionFactory"/>
      <resource-ref ref="jms/muster/chunks"/>
      <resource-ref ref="jms/muster/requests"/>
      <resource-ref ref="jms/muster/events"/>
    </server>
  </servers>

  <configs>
    <config name="server-config">
      <http-service>
        <access-log/>
        <virtual-server id="server" network-listeners="http-listener,own-listener">
          <property name="errorReportValve" value="dev.muster.launcher.server.PlainErrorPage"/>
        </virtual-server>
        <!-- Without a virtual server of its own, the server's administration would answer on the public port. -->
        <virtual-server id="__asadmin" network-listeners="admin-listener"/>
      </http-service>
      <network-config>
        <protocols>
          <protocol name="own-listener">
            <http default-virtual-server="server" xpowered-by="false" trace-enabled="false"/>
          </protocol>
          <protocol name="http-listener" security-enabled="{{tls}}">
            {{http-tls}}
            <http default-virtual-server="server" {{proxy}} xpowered-by="false" max-connections="-1" request-timeout-seconds="-1" trace-enabled="false"
                  cookie-same-site-enabled="true" cookie-same-site-value="Lax" encoded-slash-enabled="true">
              <file-cache enabled="false"/>
            </http>
          </protocol>
          <protocol name="admin-listener">
            <http default-virtual-server="__asadmin" xpowered-by="false">
              <file-cache enabled="false"/>
            </http>
          </protocol>
        </protocols>
        <network-listeners>
          <network-listener name="http-listener" address="{{host}}" port="{{http-port}}" protocol="http-listener"
                            transport="tcp" thread-pool="http-thread-pool"/>
          <network-listener name="own-listener" address="127.0.0.1" port="{{own-port}}" protocol="own-listener"
              transport="tcp" thread-pool="admin-thread-pool"/>
          <network-listener name="admin-listener" address="127.0.0.1" port="{{admin-port}}" protocol="admin-listener"
                            transport="tcp" thread-pool="admin-thread-pool"/>
        </network-listeners>
        <transports>
          <transport name="tcp"/>
        </transports>
      </network-config>
      <thread-pools>
        <thread-pool name="http-thread-pool" min-thread-pool-size="32" max-thread-pool-size="32"/>
        <thread-pool name="admin-thread-pool" min-thread-pool-size="1" max-thread-pool-size="2"/>
        <thread-pool name="thread-pool-1" max-thread-pool-size="200"/>
      </thread-pools>

      <iiop-service>
        <orb use-thread-pool-ids="thread-pool-1"/>
        <iiop-listener id="orb-listener-1" address="{{host}}" port="{{ejb-port}}"/>
        {{iiop-tls}}
      </iiop-service>
      <admin-service type="das-and-server" system-jmx-connector-name="system">
        <jmx-connector name="system" enabled="false" address="127.0.0.1" port="8686" auth-realm-name="admin-realm"/>
        <das-config autodeploy-enabled="false" dynamic-reload-enabled="false"/>
      </admin-service>
      <connector-service shutdown-timeout-in-seconds="10"/>
      <ejb-container steady-pool-size="0" max-pool-size="32" pool-resize-quantity="8"
                     session-store="${com.sun.aas.instanceRoot}/session-store">
        <!-- Otherwise a schedule that fails twice, while the database is away, would end for good. -->
        <ejb-timer-service><property name="reschedule-failed-timer" value="true"/></ejb-timer-service>
      </ejb-container>
      <!-- A chunk may hold two connections, and requests must still find one. -->
      <mdb-container steady-pool-size="0" max-pool-size="4" pool-resize-quantity="1"/>
      {{jms-service}}
      <transaction-service tx-log-dir="${com.sun.aas.instanceRoot}/logs"/>

      <security-service default-realm="muster" jacc="simple" activate-default-principal-to-role-mapping="true">
        <auth-realm name="muster" classname="dev.muster.launcher.realm.AccountRealm"/>
        <auth-realm name="admin-realm" classname="com.sun.enterprise.security.auth.realm.file.FileRealm">
          <property name="file" value="${com.sun.aas.instanceRoot}/config/admin-keyfile"/>
          <property name="jaas-context" value="fileRealm"/>
        </auth-realm>
        <jacc-provider name="simple" policy-provider="org.glassfish.exousia.modules.locked.SimplePolicyProvider"
            policy-configuration-factory-provider="org.glassfish.exousia.modules.locked.SimplePolicyConfigurationFactory"/>
      </security-service>
      <monitoring-service>
        <module-monitoring-levels/>
      </monitoring-service>
      <java-config/>
    </config>
  </configs>
  <property name="administrative.domain.name" value="domain1"/>
</domain>
