<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE glassfish-ejb-jar PUBLIC "-//GlassFish.org//DTD GlassFish Application Server 3.1 EJB 3.1//EN"
    "http://glassfish.org/dtds/glassfish-ejb-jar_3_1-1.dtd">
<glassfish-ejb-jar>
  <enterprise-beans>
    <ejb>
      <ejb-name>ChunkListener</ejb-name>
      <principal><name>muster:system</name></principal>
      <!-- Few enough that pages stay quick while a job runs. -->
      <bean-pool>
        <steady-pool-size>0</steady-pool-size>
        <resize-quantity>1</resize-quantity>
        <max-pool-size>3</max-pool-size>
      </bean-pool>
    </ejb>
    <ejb>
      <ejb-name>Draft</ejb-name>
      <!-- A draft can be large, so all but the latest are passivated. -->
      <bean-cache>
        <max-cache-size>32</max-cache-size>
        <resize-quantity>8</resize-quantity>
      </bean-cache>
    </ejb>
<ejb>
      <ejb-name>RequestListener</ejb-name>
      <principal><name>muster:system</name></principal>
    </ejb>
    <ejb>
      <ejb-name>DeadLetters</ejb-name>
      <principal><name>muster:system</name></principal>
    </ejb>
    <ejb>
      <ejb-name>PaySchedule</ejb-name>
      <principal><name>muster:system</name></principal>
    </ejb>
<ejb>
      <ejb-name>DemoCompany</ejb-name>
      <principal><name>muster:system</name></principal>
    </ejb>
  </enterprise-beans>
</glassfish-ejb-jar>
