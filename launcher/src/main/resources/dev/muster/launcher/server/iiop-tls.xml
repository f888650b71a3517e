<!-- The plain listener then only answers lookups. Every call to a bean, and so every password, comes here. -->
<iiop-listener id="SSL" address="{{host}}" port="{{ejb-tls-port}}" security-enabled="true">
  {{http-tls}}
</iiop-listener>
