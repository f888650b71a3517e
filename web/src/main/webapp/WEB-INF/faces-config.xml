<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facesconfig_4_0.xsd"
    version="4.0">

  <application>
    <action-listener>dev.muster.web.shell.RefusalAwareActions</action-listener>
    <el-resolver>dev.muster.web.shell.RecordResolver</el-resolver>
    <view-handler>dev.muster.web.home.ChosenLanguage</view-handler>
    <message-bundle>dev.muster.web.texts.faces</message-bundle>
    <!-- The regions share their texts, and differ in how they write dates and amounts. -->
    <locale-config>
      <default-locale>en_GB</default-locale>
      <supported-locale>en_GB</supported-locale>
      <supported-locale>en_US</supported-locale>
      <supported-locale>en_AU</supported-locale>
      <supported-locale>en_CA</supported-locale>
      <supported-locale>en_IE</supported-locale>
      <supported-locale>en_IN</supported-locale>
      <supported-locale>de_AT</supported-locale>
      <supported-locale>de_CH</supported-locale>
      <supported-locale>de</supported-locale>
      <supported-locale>es_MX</supported-locale>
      <supported-locale>es</supported-locale>
      <supported-locale>fr_CA</supported-locale>
      <supported-locale>fr_CH</supported-locale>
      <supported-locale>fr</supported-locale>
    </locale-config>
  </application>

  <!-- Declared here because an annotation does not replace a converter that Faces ships for the same class. -->
  <converter>
    <converter-for-class>java.math.BigDecimal</converter-for-class>
    <converter-class>dev.muster.web.shell.AmountConverter</converter-class>
  </converter>
  <converter>
    <converter-for-class>java.time.LocalDate</converter-for-class>
    <converter-class>dev.muster.web.shell.DayConverter</converter-class>
  </converter>

  <factory>
    <exception-handler-factory>dev.muster.web.shell.PageFailures</exception-handler-factory>
  </factory>
</faces-config>
