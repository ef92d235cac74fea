<?xml version="1.0" encoding="UTF-8"?>
<!-- The jar has no beans. Quarkus indexes it, and so finds its providers, only because this file is here. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="3.0" bean-discovery-mode="none"/>
