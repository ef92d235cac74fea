package dev.typebridge.internal.openapi;

import dev.typebridge.internal.binding.input.Source;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Changes the inputs of one operation.
 *
 * @param own the application's filter, which has already seen the rest of the document and now sees what is added
 */
record OperationEditor(PathItem item, Operation operation, OASFilter own) {

    private static final String URL_ENCODED = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data";

    /** Removes the body that a scanner made of a parameter which is none. */
    void removeBodyButForms(boolean hasFormParameters) {
        if (!hasFormParameters) {
            operation.setRequestBody(null);
            return;
        }
        // The form's own fields are listed in place, and the mistaken type by reference.
        forms().forEach(form -> form.setRef(null));
    }

    void remove(Source source, String name) {
        if (source == Source.FORM) {
            forms().forEach(form -> {
                form.removeProperty(name);
                form.removeRequired(name);
            });
        }
        find(operation.getParameters(), source, name).ifPresent(operation::removeParameter);
        find(item.getParameters(), source, name).ifPresent(item::removeParameter);
    }

    void retype(Source source, String name, Schema schema) {
        if (source == Source.FORM) {
            forms().filter(form ->
                            form.getProperties() != null && form.getProperties().containsKey(name))
                    .forEach(form -> form.addProperty(name, schema));
        }
        find(operation.getParameters(), source, name)
                .or(() -> find(item.getParameters(), source, name))
                .filter(parameter -> parameter.getContent() == null)
                .ifPresent(parameter -> {
                    if (parameter.getDescription() != null) {
                        schema.setDescription(null);
                    }
                    parameter.setSchema(own.filterSchema(schema));
                });
    }

    void add(Key key) {
        Schema schema = own.filterSchema(key.schema());
        if (schema == null) {
            return;
        }
        if (key.source() == Source.FORM) {
            addField(key, schema);
            return;
        }
        Parameter.In in = placeOf(key.source());
        if (in == null
                || find(operation.getParameters(), key.source(), key.name())
                        .or(() -> find(item.getParameters(), key.source(), key.name()))
                        .isPresent()) {
            return;
        }
        Parameter parameter = OASFactory.createParameter()
                .in(in)
                .name(key.name().isEmpty() ? "parameters" : key.name())
                .description(schema.getDescription())
                .required(key.required() ? true : null)
                .schema(schema.description(null));
        if (key.isMap() && in == Parameter.In.QUERY) {
            parameter
                    .style(key.name().isEmpty() ? Parameter.Style.FORM : Parameter.Style.DEEPOBJECT)
                    .explode(true);
        }
        Optional.ofNullable(own.filterParameter(parameter)).ifPresent(operation::addParameter);
    }

    private void addField(Key key, Schema schema) {
        if (operation.getRequestBody() == null || operation.getRequestBody().getContent() == null) {
            operation.setRequestBody(OASFactory.createRequestBody().content(OASFactory.createContent()));
        }
        Content content = operation.getRequestBody().getContent();
        if (forms().findAny().isEmpty()) {
            content.addMediaType(
                    URL_ENCODED, OASFactory.createMediaType().schema(Schemas.typed(Schema.SchemaType.OBJECT)));
        }
        if (key.isFile() && !content.hasMediaType(MULTIPART)) {
            content.addMediaType(MULTIPART, content.getMediaType(URL_ENCODED));
            content.removeMediaType(URL_ENCODED);
        }
        forms().forEach(form -> {
            if (key.name().isEmpty()) {
                form.setAdditionalPropertiesSchema(schema.getAdditionalPropertiesSchema());
            } else {
                form.addProperty(key.name(), schema);
            }
            if (key.required()) {
                form.addRequired(key.name());
            }
        });
    }

    private Stream<Schema> forms() {
        Content content = operation.getRequestBody() == null
                ? null
                : operation.getRequestBody().getContent();
        return content == null
                ? Stream.empty()
                : Stream.of(URL_ENCODED, MULTIPART)
                        .filter(content::hasMediaType)
                        .flatMap(type ->
                                Stream.ofNullable(content.getMediaType(type).getSchema()));
    }

    private static Optional<Parameter> find(@Nullable List<Parameter> parameters, Source source, String name) {
        return Stream.ofNullable(parameters)
                .flatMap(List::stream)
                .filter(each -> name.equals(each.getName()) && each.getIn() == placeOf(source))
                .findFirst();
    }

    private static Parameter.@Nullable In placeOf(Source source) {
        return switch (source) {
            case PATH, QUERY, HEADER, COOKIE -> Parameter.In.valueOf(source.name());
            default -> null;
        };
    }
}
