    <connector-connection-pool name="messaging" resource-adapter-name="jmsra" steady-pool-size="1" max-pool-size="64"
                               connection-definition-name="jakarta.jms.ConnectionFactory">
      <property name="UserName" value="{{user}}"/>
      <property name="Password" value="{{secret}}"/>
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
