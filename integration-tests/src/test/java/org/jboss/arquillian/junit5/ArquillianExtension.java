package org.jboss.arquillian.junit5;

import dev.typebridge.it.tck.TckRun;
import java.lang.reflect.Field;
import java.net.URL;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestInstancePostProcessor;

/** Has the name that the TCK's classes ask for. Their applications are deployed already, so it only tells where. */
public final class ArquillianExtension implements TestInstancePostProcessor {

    @Override
    public void postProcessTestInstance(Object test, ExtensionContext context) throws Exception {
        for (Field field : test.getClass().getDeclaredFields()) {
            if (field.getType() == URL.class) {
                field.setAccessible(true);
                field.set(test, TckRun.baseOf(test.getClass()).toURL());
            }
        }
    }
}
