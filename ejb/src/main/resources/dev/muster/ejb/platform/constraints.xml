<?xml version="1.0" encoding="UTF-8"?>
<constraint-mappings xmlns="https://jakarta.ee/xml/ns/validation/mapping" version="3.0">
  <constraint-definition annotation="dev.muster.common.people.Checked">
    <validated-by include-existing-validators="false">
      <value>dev.muster.ejb.platform.FormatValidator</value>
    </validated-by>
  </constraint-definition>
</constraint-mappings>
