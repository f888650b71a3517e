<?xml version="1.0" encoding="UTF-8"?>
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee
        https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_0.xsd"
    version="4.0">
  <namespace>muster</namespace>
  <!-- Each tag's file begins with its attributes. -->
  <tag><tag-name>badge</tag-name><source>tags/badge.xhtml</source></tag>
  <tag><tag-name>checkbox</tag-name><source>tags/checkbox.xhtml</source></tag>
  <tag><tag-name>checkboxes</tag-name><source>tags/checkboxes.xhtml</source></tag>
  <tag><tag-name>emptyState</tag-name><source>tags/emptyState.xhtml</source></tag>
  <tag><tag-name>field</tag-name><source>tags/field.xhtml</source></tag>
  <tag><tag-name>fieldNote</tag-name><source>tags/fieldNote.xhtml</source></tag>
  <tag><tag-name>icon</tag-name><source>tags/icon.xhtml</source></tag>
  <tag><tag-name>jobProgress</tag-name><source>tags/jobProgress.xhtml</source></tag>
  <tag><tag-name>labelled</tag-name><source>tags/labelled.xhtml</source></tag>
  <tag><tag-name>navLink</tag-name><source>tags/navLink.xhtml</source></tag>
  <tag><tag-name>pageHeader</tag-name><source>tags/pageHeader.xhtml</source></tag>
  <tag><tag-name>pager</tag-name><source>tags/pager.xhtml</source></tag>
  <tag><tag-name>password</tag-name><source>tags/password.xhtml</source></tag>
  <tag><tag-name>person</tag-name><source>tags/person.xhtml</source></tag>
  <tag><tag-name>personPicker</tag-name><source>tags/personPicker.xhtml</source></tag>
  <tag><tag-name>problems</tag-name><source>tags/problems.xhtml</source></tag>
  <tag><tag-name>searchBox</tag-name><source>tags/searchBox.xhtml</source></tag>
  <tag><tag-name>select</tag-name><source>tags/select.xhtml</source></tag>
  <tag><tag-name>status</tag-name><source>tags/status.xhtml</source></tag>
  <tag><tag-name>submit</tag-name><source>tags/submit.xhtml</source></tag>
  <tag><tag-name>differences</tag-name><source>tags/differences.xhtml</source></tag>
  <tag><tag-name>figure</tag-name><source>tags/figure.xhtml</source></tag>
</facelet-taglib>
