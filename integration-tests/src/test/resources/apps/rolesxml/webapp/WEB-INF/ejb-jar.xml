<ejb-jar xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <assembly-descriptor>
    <method-permission>
      <unchecked/>
      <method>
        <ejb-name>Vault</ejb-name>
        <method-name>key</method-name>
      </method>
    </method-permission>
  </assembly-descriptor>
</ejb-jar>
