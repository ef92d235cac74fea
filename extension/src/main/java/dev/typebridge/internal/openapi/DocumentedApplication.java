package dev.typebridge.internal.openapi;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.application.RunningServices;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.bootstrap.Bootstrap;
import dev.typebridge.internal.type.Types;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.CDI;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/**
 * The application whose document is being made. Servers do that on threads which have neither its class loader nor its
 * CDI container.
 *
 * @param own the filter that its configuration names
 */
public record DocumentedApplication(ClassLoader loader, OASFilter own) {

    /** For a server that has made the document of the calling application without Typebridge's filter. */
    public static void correctAfterwards(OpenAPI document) {
        DocumentCorrector.attempt("The OpenAPI document", () -> current().correct(document));
    }

    static DocumentedApplication current() {
        ClassLoader ofThread = Bootstrap.applicationLoader();
        ClassLoader loader =
                sees(ofThread, DocumentedApplication.class) ? ofThread : DocumentedApplication.class.getClassLoader();
        return new DocumentedApplication(
                loader,
                FilterSetting.applicationsOwn(ConfigProvider.getConfig(loader))
                        .map(name -> create(name, loader))
                        .orElseGet(() -> new OASFilter() {}));
    }

    private static boolean sees(ClassLoader loader, Class<?> type) {
        try {
            return Class.forName(type.getName(), false, loader) == type;
        } catch (ClassNotFoundException unknown) {
            return false;
        }
    }

    private static OASFilter create(String name, ClassLoader loader) {
        try {
            Class<? extends OASFilter> type = Class.forName(name, true, loader).asSubclass(OASFilter.class);
            Optional<OASFilter> bean = DocumentHost.KNOWN.injectsFilters() ? Beans.of(type) : Optional.empty();
            return bean.isPresent() ? bean.get() : type.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new DeclarationException(
                    "mp.openapi.filter names " + name + ", which cannot be made. Name a public OASFilter with a public"
                            + " constructor that takes nothing.",
                    e);
        }
    }

    void correct(OpenAPI document) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            DocumentCorrector.attempt("The OpenAPI document", () -> correct(document, services()));
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private void correct(OpenAPI document, Optional<Services> services) {
        if (services.isEmpty()) {
            // As in a build, where the converters are not known.
            DocumentCorrector.removeMarkers(document);
        } else if (services.get().converters().settings().restEnabled()) {
            new DocumentCorrector(services.get(), own).apply(document);
        }
    }

    private Optional<Services> services() {
        List<Services> running =
                RunningServices.all().stream().filter(this::owns).toList();
        if (running.size() == 1) {
            return Optional.of(running.get(0));
        }
        return Types.isPresent("jakarta.enterprise.inject.spi.CDI") ? Beans.of(Services.class) : Optional.empty();
    }

    /** Several applications run on one copy of the jar only if it is in a loader above theirs. */
    private boolean owns(Services services) {
        return loader == DocumentedApplication.class.getClassLoader()
                || services.discovered().resources().stream().anyMatch(resource -> sees(loader, resource));
    }

    /** Apart, so that the rest loads without CDI. */
    private static final class Beans {

        static <T> Optional<T> of(Class<? extends T> type) {
            try {
                Instance<? extends T> bean = CDI.current().select(type);
                return bean.isResolvable() ? Optional.of(bean.get()) : Optional.empty();
            } catch (IllegalStateException noContainer) {
                return Optional.empty();
            }
        }
    }
}
