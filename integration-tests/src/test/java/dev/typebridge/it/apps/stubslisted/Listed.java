package dev.typebridge.it.apps.stubslisted;

import dev.typebridge.it.apps.joda.Diary;
import dev.typebridge.it.apps.stubs.Styles;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Set;

/** Lists the resources for Payara, whose scan takes a stub's interface for a second resource, with the jar or without. */
@ApplicationPath("api")
public class Listed extends Application {

    @Override
    public Set<Class<?>> getClasses() {
        return Set.of(Diary.class, Styles.class);
    }
}
