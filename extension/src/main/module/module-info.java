/*
 * Open, because CDI and REST runtimes create and inject the internal providers by reflection.
 *
 * It provides no services: a provides clause for an API that is absent would keep the module from resolving on a bare
 * JDK. Weld and Jersey read META-INF/services themselves, also on the module path.
 */
open module dev.typebridge {
    requires static com.fasterxml.jackson.annotation;
    requires static com.fasterxml.jackson.core;
    requires static com.fasterxml.jackson.databind;
    requires static jakarta.annotation;
    requires static jakarta.cdi;
    requires static jakarta.cdi.lang.model;
    requires static jakarta.el;
    requires static jakarta.faces.api;
    requires static jakarta.inject;
    requires static jakarta.json;
    requires static jakarta.json.bind;
    requires static jakarta.persistence;
    requires static jakarta.servlet;
    requires static jakarta.servlet.jsp;
    requires static jakarta.validation;
    requires static jakarta.ws.rs;
    requires static java.desktop;
    requires static java.sql;
    requires static java.xml;
    requires static microprofile.openapi.api;
    requires static microprofile.rest.client.api;
    requires static org.eclipse.microprofile.config;
    requires static org.joda.time;
    requires static org.jspecify;

    exports dev.typebridge;
    exports dev.typebridge.bind;
    exports dev.typebridge.el;
    exports dev.typebridge.format;
    exports dev.typebridge.json;
    exports dev.typebridge.rest;
}
