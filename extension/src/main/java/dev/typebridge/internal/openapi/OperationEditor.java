package dev.typebridge.internal.openapi;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.input.Input;
import dev.typebridge.internal.rest.input.ObjectInput;
import dev.typebridge.internal.rest.input.ValueInput;
import dev.typebridge.internal.rest.model.Slot;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Makes one operation show what a resource method reads. */
record OperationEditor(Route route, ParameterEditor parameters, FormEditor form, Schemas schemas) {

    /**
     * Corrects the operation.
     *
     * @param inputs the slots that Typebridge fills, in their order
     * @param isAlone false if methods that differ in their media types share the operation, whose body may be another's
     */
    void correct(Map<Slot, Input> inputs, boolean isAlone) {
        boolean changesBody = !route.describesBody()
                && inputs.entrySet().stream().anyMatch(entry -> isWrongInBody(entry.getKey(), entry.getValue()));
        if (changesBody && isAlone) {
            form.removeMistakenBody();
        }
        if (changesBody) {
            addUnlistedFields(inputs);
        }
        inputs.forEach((slot, input) -> {
            if (input instanceof ObjectInput) {
                showMembers(slot);
            } else if (input instanceof ValueInput && !Described.on(slot.type()).hasOwnSchema()) {
                retype(slot);
            }
        });
        if (changesBody) {
            form.removeIfEmpty();
        }
    }

    private boolean isWrongInBody(Slot slot, Input input) {
        return slot.isEntity()
                || (slot.source() == Source.FORM && (input instanceof ObjectInput || schemas.corrects(slot)));
    }

    /** Payara lists no fields of a form, and one with only some of them would mislead. */
    private void addUnlistedFields(Map<Slot, Input> inputs) {
        route.slots().stream()
                .filter(slot -> slot.source() == Source.FORM && !(inputs.get(slot) instanceof ObjectInput))
                .filter(slot -> !Described.on(slot.type()).isHidden() && !form.has(slot.name()))
                .forEach(slot -> add(keyOf(slot)));
    }

    private void showMembers(Slot slot) {
        List<Key> members = Described.on(slot.type()).isHidden() ? List.of() : new Members(slot, route, schemas).all();
        if (slot.source() == Source.FORM && !route.describesBody()) {
            form.remove(slot.name());
        }
        parameters.remove(slot.source(), slot.name());
        members.forEach(this::add);
    }

    private void retype(Slot slot) {
        if (slot.source() == Source.FORM) {
            if (schemas.corrects(slot) && form.has(slot.name())) {
                add(keyOf(slot));
            }
        } else if (!route.describes(slot.name())) {
            parameters
                    .findPlain(slot.source(), slot.name())
                    .filter(parameter -> schemas.corrects(slot) || Models.saysNothing(parameter.getSchema()))
                    .ifPresent(parameter -> parameters.retype(parameter, schemas.of(slot.type(), slot.defaultValue())));
        }
    }

    private Key keyOf(Slot slot) {
        Schema schema = schemas.of(slot.type(), slot.defaultValue());
        boolean required = slot.defaultValue() == null && new Constraints(slot.type()).isRequired();
        return new Key(slot.source(), slot.name(), schema, required, false, Schemas.isFile(slot.element()));
    }

    private void add(Key key) {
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
