package dev.typebridge.internal.openapi;

import dev.typebridge.internal.binding.input.Source;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Changes the parameters of one operation.
 *
 * @param own the application's filter, which has already seen the rest of the document and now sees what is added
 */
record ParameterEditor(PathItem item, Operation operation, OASFilter own) {

    void remove(Source source, String name) {
        matching(operation.getParameters(), source, name).forEach(operation::removeParameter);
        matching(item.getParameters(), source, name).forEach(item::removeParameter);
    }

    /** Gives the parameter, unless it is described by its content or elsewhere. */
    Optional<Parameter> findPlain(Source source, String name) {
        return find(source, name)
                .filter(parameter -> parameter.getRef() == null)
                .filter(parameter -> parameter.getContent() == null
                        || parameter.getContent().getMediaTypes() == null
                        || parameter.getContent().getMediaTypes().isEmpty());
    }

    private Optional<Parameter> find(Source source, String name) {
        return Stream.of(operation.getParameters(), item.getParameters())
                .flatMap(parameters -> matching(parameters, source, name).stream())
                .findFirst();
    }

    void require(Source source, String name) {
        find(source, name)
                .filter(parameter -> parameter.getRef() == null)
                .ifPresent(parameter -> parameter.setRequired(true));
    }

    void retype(Parameter parameter, Schema schema) {
        if (parameter.getDescription() != null) {
            schema.setDescription(null);
        }
        if (parameter.getExample() != null) {
            schema.setExample(null);
        }
        // The scanner has it from the path's template.
        if (parameter.getSchema() != null && schema.getPattern() == null && SchemaTypes.isText(schema)) {
            schema.setPattern(parameter.getSchema().getPattern());
        }
        parameter.setSchema(own.filterSchema(schema));
    }

    /**
     * Adds a parameter, or completes the one of that name.
     *
     * @param isOnlyNamed whether an annotation on the method names it without a schema, so that the scanner has guessed
     */
    void add(BoundKey key, boolean isOnlyNamed) {
        String name = key.name().isEmpty() ? "parameters" : key.name();
        if (find(key.source(), name).isPresent()) {
            findPlain(key.source(), name)
                    .filter(parameter ->
                            isOnlyNamed || (!key.isMap() && SchemaTypes.saysNothing(parameter.getSchema())))
                    .ifPresent(parameter -> retype(parameter, key.schema()));
            return;
        }
        Parameter.In in = placeOf(key.source());
        Schema schema = in == null ? null : own.filterSchema(key.schema());
        if (schema == null) {
            return;
        }
        Parameter parameter = OASFactory.createParameter()
                .in(in)
                .name(name)
                .description(schema.getDescription())
                .deprecated(schema.getDeprecated())
                .required(key.required() ? true : null)
                .schema(schema.description(null).deprecated(null));
        if (key.isMap() && in == Parameter.In.QUERY) {
            parameter
                    .style(key.name().isEmpty() ? Parameter.Style.FORM : Parameter.Style.DEEPOBJECT)
                    .explode(true);
        }
        Optional.ofNullable(own.filterParameter(parameter)).ifPresent(operation::addParameter);
    }

    private static List<Parameter> matching(@Nullable List<Parameter> parameters, Source source, String name) {
        return Stream.ofNullable(parameters)
                .flatMap(List::stream)
                .filter(each -> each.getIn() != null && each.getIn() == placeOf(source))
                .filter(each ->
                        source == Source.HEADER ? name.equalsIgnoreCase(each.getName()) : name.equals(each.getName()))
                .toList();
    }

    private static Parameter.@Nullable In placeOf(Source source) {
        return switch (source) {
            case PATH, QUERY, HEADER, COOKIE -> Parameter.In.valueOf(source.name());
            default -> null;
        };
    }
}
