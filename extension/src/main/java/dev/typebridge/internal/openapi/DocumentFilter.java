package dev.typebridge.internal.openapi;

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

    private final DocumentedApplication application = DocumentedApplication.current();
    private final OASFilter own = application.own();

    @Override
    public void filterOpenAPI(OpenAPI document) {
        application.correct(document);
        own.filterOpenAPI(document);
    }

    @Override
    public @Nullable Parameter filterParameter(Parameter parameter) {
        return own.filterParameter(parameter);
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
