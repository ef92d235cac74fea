<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
             version="3.0">
  <!-- With no data source named, a server uses java:comp/DefaultDataSource, and Java SE the URL that it is given. -->
  <persistence-unit name="shop">
    <class>dev.typebridge.it.apps.entities.Product</class>
    <class>dev.typebridge.it.apps.entities.Tool</class>
    <class>dev.typebridge.it.apps.entities.Colour</class>
    <class>dev.typebridge.it.apps.entities.Depot</class>
    <class>dev.typebridge.it.apps.entities.Gauge</class>
    <class>dev.typebridge.it.apps.entities.Shelf</class>
    <properties>
      <property name="jakarta.persistence.schema-generation.database.action" value="drop-and-create"/>
      <property name="jakarta.persistence.sql-load-script-source" value="META-INF/products.sql"/>
    </properties>
  </persistence-unit>
</persistence>
