package dev.typebridge.internal.runtime.arguments;

import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.Input;
import dev.typebridge.internal.rest.input.Inputs;
import dev.typebridge.internal.rest.input.ValueInput;
import dev.typebridge.internal.rest.input.Verdict;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.model.ResourceMethod;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.type.Invoker;
import jakarta.ws.rs.BeanParam;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value among a method's arguments that the runtime would get wrong, so that it is set again before the call.
 *
 * @param fields lead from the argument to a member of a {@code @BeanParam}; none for the parameter itself
 * @param isAlone true if all else that has its name is replaced too. A converter cannot tell namesakes apart, so only
 *     then may it give the runtime a stand-in
 */
record Replacement(Input input, int argument, List<Field> fields, boolean isAlone) {

    static List<Replacement> in(Endpoint endpoint, Inputs inputs, ArgumentAccess access) {
        ResourceMethod method = endpoint.method();
        if (method == null) {
            return List.of();
        }
        List<Replacement> found = new ArrayList<>();
        for (int i = 0; i < method.parameters().size(); i++) {
            new Search(i, inputs, access, found).visit(method.parameters().get(i), List.of());
        }
        return found.stream()
                .map(each -> new Replacement(
                        each.input,
                        each.argument,
                        each.fields,
                        each.input.slot().isForResolver()
                                || each.namesakesIn(endpoint.entries().stream()
                                                .map(entry ->
                                                        entry.declaration().slot()))
                                        == each.namesakesIn(found.stream().map(other -> other.input.slot()))))
                .toList();
    }

    private long namesakesIn(Stream<Slot> slots) {
        return slots.filter(slot -> slot.source() == input.slot().source()
                        && slot.name().equals(input.slot().name()))
                .count();
    }

    private record Search(int argument, Inputs inputs, ArgumentAccess access, List<Replacement> found) {

        void visit(Declaration declaration, List<Field> path) {
            Slot slot = declaration.slot();
            if (slot.has(BeanParam.class)) {
                for (Declaration member : declaration.members()) {
                    Field field = member.field();
                    if (field != null && !Modifier.isFinal(field.getModifiers()) && field.trySetAccessible()) {
                        visit(
                                member,
                                Stream.concat(path.stream(), Stream.of(field)).toList());
                    }
                }
            } else if (inputs.verdictOn(slot) instanceof Verdict.Ours ours
                    && (ours.input() instanceof ValueInput
                            ? access.misfills(slot, !path.isEmpty())
                            : slot.isForResolver() && slot.isCollectionOrArray())) {
                found.add(new Replacement(ours.input(), argument, path, false));
            }
        }
    }

    /** Puts the value in its place. */
    void set(List<@Nullable Object> arguments, @Nullable Object value, ArgumentAccess access) {
        if (fields.isEmpty()) {
            arguments.set(argument, value);
            return;
        }
        Object owner = access.unwrap(Objects.requireNonNull(arguments.get(argument)));
        for (Field field : fields.subList(0, fields.size() - 1)) {
            owner = access.unwrap(Objects.requireNonNull(Invoker.read(field, owner)));
        }
        Invoker.write(fields.get(fields.size() - 1), owner, value);
    }
}
