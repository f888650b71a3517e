      <!-- The broker's admin, JMX and cluster services stay shut: each would be one more port to guard. -->
      <jms-service type="EMBEDDED" default-jms-host="default_JMS_host"
                   start-args="-Dimq.hostname={{host}} {{services}} -Dimq.jmx.enabled=false
                               -Dhandlers=java.util.logging.FileHandler
                               -Dimq.cluster.manager.class=com.sun.messaging.jmq.jmsserver.cluster.api.NoClusterManager">
        <jms-host name="default_JMS_host" host="{{own-host}}" port="{{port}}" lazy-init="false"
                  admin-user-name="{{user}}" admin-password="{{secret}}"/>
        <property name="user-name" value="{{user}}"/>
        <property name="password" value="{{secret}}"/>
      </jms-service>
