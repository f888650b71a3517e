<jms-service type="EMBEDDED" default-jms-host="default_JMS_host" start-args="{{broker-options}}">
  <jms-host name="default_JMS_host" host="{{broker-host}}" port="{{broker-port}}" lazy-init="false"
      admin-user-name="muster" admin-password="{{broker-secret}}"/>
  <property name="user-name" value="muster"/>
  <property name="password" value="{{broker-secret}}"/>
</jms-service>
