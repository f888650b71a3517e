<ssl cert-nickname="muster" classname="com.sun.enterprise.security.ssl.GlassfishSSLImpl" tls-enabled="false"
    tls11-enabled="false" tls12-enabled="true" tls13-enabled="true"/>
