package dev.typebridge.internal.openapi;

import dev.typebridge.bind.Required;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.input.ObjectExtractor;
import dev.typebridge.internal.rest.input.ParamExtractor;
import dev.typebridge.internal.rest.input.ValueExtractor;
import dev.typebridge.internal.rest.model.ParamSpec;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Makes one operation show what a resource method reads. */
record OperationEditor(DocumentedRoute route, ParameterEditor parameters, FormEditor form, Schemas schemas) {

    /**
     * Corrects the operation.
     *
     * @param extractors the parameters that Typebridge fills, in their order
     * @param isAlone false if methods that differ in their media types share the operation, whose body may be another's
     */
    void correct(Map<ParamSpec, ParamExtractor> extractors, boolean isAlone) {
        boolean changesBody = !route.describesBody()
                && extractors.entrySet().stream().anyMatch(entry -> isWrongInBody(entry.getKey(), entry.getValue()));
        if (changesBody && isAlone) {
            form.removeMistakenBody();
        }
        if (changesBody) {
            addUnlistedFields(extractors);
        }
        extractors.forEach((spec, extractor) -> {
            if (extractor instanceof ObjectExtractor) {
                showMembers(spec);
            } else if (extractor instanceof ValueExtractor
                    && !SchemaAnnotations.on(spec.type()).hasOwnSchema()) {
                retype(spec);
            }
        });
        route.specs().stream()
                .filter(spec -> spec.has(Required.class) && !(extractors.get(spec) instanceof ObjectExtractor))
                .filter(spec -> !SchemaAnnotations.on(spec.type()).isHidden())
                .forEach(this::require);
        if (changesBody) {
            form.removeIfEmpty();
        }
    }

    private void require(ParamSpec spec) {
        if (spec.source() != Source.FORM) {
            parameters.require(spec.source(), spec.name());
        } else if (form.has(spec.name())) {
            add(keyOf(spec));
        }
    }

    private boolean isWrongInBody(ParamSpec spec, ParamExtractor extractor) {
        return spec.isEntity()
                || (spec.source() == Source.FORM && (extractor instanceof ObjectExtractor || schemas.corrects(spec)));
    }

    /** Payara lists no fields of a form, and one with only some of them would mislead. */
    private void addUnlistedFields(Map<ParamSpec, ParamExtractor> extractors) {
        route.specs().stream()
                .filter(spec -> spec.source() == Source.FORM && !(extractors.get(spec) instanceof ObjectExtractor))
                .filter(spec -> !SchemaAnnotations.on(spec.type()).isHidden() && !form.has(spec.name()))
                .forEach(spec -> add(keyOf(spec)));
    }

    private void showMembers(ParamSpec spec) {
        List<BoundKey> members =
                SchemaAnnotations.on(spec.type()).isHidden() ? List.of() : new BoundKeys(spec, route, schemas).all();
        if (spec.source() == Source.FORM && !route.describesBody()) {
            form.remove(spec.name());
        }
        parameters.remove(spec.source(), spec.name());
        members.forEach(this::add);
    }

    private void retype(ParamSpec spec) {
        if (spec.source() == Source.FORM) {
            if (schemas.corrects(spec) && form.has(spec.name())) {
                add(keyOf(spec));
            }
        } else if (!route.describes(spec.name())) {
            parameters
                    .findPlain(spec.source(), spec.name())
                    .filter(parameter -> schemas.corrects(spec) || SchemaTypes.saysNothing(parameter.getSchema()))
                    .ifPresent(parameter -> parameters.retype(parameter, schemas.of(spec.type(), spec.defaultValue())));
        }
    }

    private BoundKey keyOf(ParamSpec spec) {
        Schema schema = schemas.of(spec.type(), spec.defaultValue());
        boolean required = spec.defaultValue() == null && new SchemaConstraints(spec.type()).isRequired();
        return new BoundKey(spec.source(), spec.name(), schema, required, false, Schemas.isFile(spec.element()));
    }

    private void add(BoundKey key) {
        if (key.source() != Source.FORM) {
            route.descriptionOf(key.name()).ifPresent(key.schema()::setDescription);
            parameters.add(key, route.names(key.name()) && !route.describes(key.name()));
        } else if (!route.describesBody()) {
            Schema schema = parameters.own().filterSchema(key.schema());
            if (schema != null) {
                form.put(key, schema);
            }
        }
    }
}
