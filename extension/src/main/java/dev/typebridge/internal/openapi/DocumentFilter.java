package dev.typebridge.internal.openapi;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.application.CurrentServices;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.bootstrap.Bootstrap;
import dev.typebridge.rest.ArgumentResolver;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.callbacks.Callback;
import org.eclipse.microprofile.openapi.models.headers.Header;
import org.eclipse.microprofile.openapi.models.links.Link;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.eclipse.microprofile.openapi.models.servers.Server;
import org.eclipse.microprofile.openapi.models.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Corrects the document, and passes every call on to the application's own filter. */
public final class DocumentFilter implements OASFilter {

    private final ClassLoader loader;
    private final OASFilter own;

    public DocumentFilter() {
        // WildFly builds the document on a thread that does not have the application's loader.
        this.loader = knowsTypebridge(Bootstrap.applicationLoader())
                ? Bootstrap.applicationLoader()
                : DocumentFilter.class.getClassLoader();
        this.own = FilterSetting.applicationsOwn(ConfigProvider.getConfig(loader))
                .map(name -> create(name, loader))
                .orElseGet(() -> new OASFilter() {});
    }

    private static boolean knowsTypebridge(ClassLoader candidate) {
        try {
            return Class.forName(DocumentFilter.class.getName(), false, candidate) == DocumentFilter.class;
        } catch (ClassNotFoundException unknown) {
            return false;
        }
    }

    private static OASFilter create(String name, ClassLoader loader) {
        try {
            return Class.forName(name, true, loader)
                    .asSubclass(OASFilter.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new DeclarationException(
                    "mp.openapi.filter names " + name + ", which cannot be made. Name a public OASFilter with a public"
                            + " constructor that takes nothing.",
                    e);
        }
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        try {
            Services services = services();
            if (services.converters().settings().restEnabled()) {
                new Corrections(services, own).apply(document);
            }
        } catch (RuntimeException | LinkageError e) {
            // Mistakes in the application are reported by the deployment check, and a document is not worth failing it.
            System.getLogger("dev.typebridge")
                    .log(System.Logger.Level.WARNING, "The OpenAPI document was not fully corrected", e);
        }
        own.filterOpenAPI(document);
    }

    private Services services() {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return CurrentServices.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Override
    public @Nullable Parameter filterParameter(Parameter parameter) {
        boolean isMarker =
                parameter.getIn() == Parameter.In.HEADER && ArgumentResolver.SLOT.equalsIgnoreCase(parameter.getName());
        return isMarker ? null : own.filterParameter(parameter);
    }

    @Override
    public @Nullable PathItem filterPathItem(PathItem item) {
        return own.filterPathItem(item);
    }

    @Override
    public @Nullable Operation filterOperation(Operation operation) {
        return own.filterOperation(operation);
    }

    @Override
    public @Nullable Header filterHeader(Header header) {
        return own.filterHeader(header);
    }

    @Override
    public @Nullable RequestBody filterRequestBody(RequestBody body) {
        return own.filterRequestBody(body);
    }

    @Override
    public @Nullable APIResponse filterAPIResponse(APIResponse response) {
        return own.filterAPIResponse(response);
    }

    @Override
    public @Nullable Schema filterSchema(Schema schema) {
        return own.filterSchema(schema);
    }

    @Override
    public @Nullable SecurityScheme filterSecurityScheme(SecurityScheme scheme) {
        return own.filterSecurityScheme(scheme);
    }

    @Override
    public @Nullable Server filterServer(Server server) {
        return own.filterServer(server);
    }

    @Override
    public @Nullable Tag filterTag(Tag tag) {
        return own.filterTag(tag);
    }

    @Override
    public @Nullable Link filterLink(Link link) {
        return own.filterLink(link);
    }

    @Override
    public @Nullable Callback filterCallback(Callback callback) {
        return own.filterCallback(callback);
    }
}
