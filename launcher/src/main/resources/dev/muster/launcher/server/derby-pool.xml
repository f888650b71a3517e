    <!-- Not XA: a transaction left in doubt by a crash would keep its locks. -->
    <jdbc-connection-pool name="muster" res-type="javax.sql.DataSource"
                          datasource-classname="org.apache.derby.jdbc.EmbeddedDataSource"
                          steady-pool-size="4" max-pool-size="48" idle-timeout-in-seconds="0"
                          transaction-isolation-level="read-committed" is-isolation-level-guaranteed="false"
                          statement-cache-size="200">
      <property name="databaseName" value="{{database}}"/>
    </jdbc-connection-pool>
