<jms-service type="REMOTE" default-jms-host="default_JMS_host" mq-scheme="{{broker-scheme}}" mq-service="{{broker-service}}"
    reconnect-enabled="true" reconnect-attempts="-1" reconnect-interval-in-seconds="2">
  <jms-host name="default_JMS_host" host="{{broker-host}}" port="{{broker-port}}" lazy-init="false"
      admin-user-name="muster" admin-password="{{broker-secret}}"/>
  <property name="user-name" value="muster"/>
  <property name="password" value="{{broker-secret}}"/>
</jms-service>
