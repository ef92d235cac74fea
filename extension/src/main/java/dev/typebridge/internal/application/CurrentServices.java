package dev.typebridge.internal.application;

import dev.typebridge.internal.message.Log;
import dev.typebridge.internal.type.Types;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.CDI;
import java.util.Optional;

/** Finds the services of the calling application. This class loads without CDI. */
public final class CurrentServices {

    private static final boolean CDI_PRESENT = Types.isPresent("jakarta.enterprise.inject.spi.CDI");

    private CurrentServices() {}

    public static Services get() {
        return (CDI_PRESENT ? InCdi.find() : Optional.<Services>empty()).orElseGet(Services::standalone);
    }

    private static final class InCdi {

        static Optional<Services> find() {
            Instance<Services> bean;
            try {
                bean = CDI.current().select(Services.class);
            } catch (IllegalStateException noContainer) {
                return Optional.empty();
            }
            if (bean.isResolvable()) {
                return Optional.of(bean.get());
            }
            Log.warn("CDI runs without Typebridge's extension, so converter beans are not used. Do not disable"
                    + " discovery, and keep the jar's META-INF/services files.");
            return Optional.empty();
        }
    }
}
