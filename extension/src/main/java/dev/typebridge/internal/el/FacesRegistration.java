package dev.typebridge.internal.el;

import jakarta.faces.application.ApplicationConfigurationPopulator;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Adds the resolver when Faces starts. A faces-config.xml in the jar would make some servers start Faces for it. */
public final class FacesRegistration extends ApplicationConfigurationPopulator {

    @Override
    public void populateApplicationConfiguration(Document configuration) {
        Element root = configuration.getDocumentElement();
        root.appendChild(configuration.createElementNS(root.getNamespaceURI(), "application"))
                .appendChild(configuration.createElementNS(root.getNamespaceURI(), "el-resolver"))
                .appendChild(configuration.createTextNode(CoercingResolver.class.getName()));
    }
}
