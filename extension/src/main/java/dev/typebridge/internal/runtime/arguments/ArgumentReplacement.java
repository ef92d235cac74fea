package dev.typebridge.internal.runtime.arguments;

import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.ObjectExtractor;
import dev.typebridge.internal.rest.input.ParamExtractor;
import dev.typebridge.internal.rest.input.ParamExtractors;
import dev.typebridge.internal.rest.input.ParamOwner;
import dev.typebridge.internal.rest.input.ValueExtractor;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceMethod;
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
 * @param onlyInBrackets true for a list that is the runtime's to fill, unless it is sent as {@code name[]}
 */
record ArgumentReplacement(
        ParamExtractor extractor, int argument, List<Field> fields, boolean isAlone, boolean onlyInBrackets) {

    static List<ArgumentReplacement> in(Endpoint endpoint, ParamExtractors extractors, ArgumentAccess access) {
        ResourceMethod method = endpoint.method();
        if (method == null) {
            return List.of();
        }
        List<ArgumentReplacement> found = new ArrayList<>();
        for (int i = 0; i < method.parameters().size(); i++) {
            new Search(i, extractors, access, found).visit(method.parameters().get(i), List.of());
        }
        return found.stream()
                .map(each -> new ArgumentReplacement(
                        each.extractor,
                        each.argument,
                        each.fields,
                        each.extractor.spec().isForResolver()
                                || (!each.onlyInBrackets
                                        && each.namesakesIn(endpoint.entries().stream()
                                                        .map(entry -> entry.declaration()
                                                                .spec()))
                                                == each.namesakesIn(found.stream()
                                                        .filter(other -> !other.onlyInBrackets)
                                                        .map(other -> other.extractor.spec()))),
                        each.onlyInBrackets))
                .toList();
    }

    private long namesakesIn(Stream<ParamSpec> specs) {
        return specs.filter(spec -> spec.source() == extractor.spec().source()
                        && spec.name().equals(extractor.spec().name()))
                .count();
    }

    private record Search(
            int argument, ParamExtractors extractors, ArgumentAccess access, List<ArgumentReplacement> found) {

        void visit(ParamDeclaration declaration, List<Field> path) {
            ParamSpec spec = declaration.spec();
            if (spec.has(BeanParam.class)) {
                for (ParamDeclaration member : declaration.members()) {
                    Field field = member.field();
                    if (field != null && !Modifier.isFinal(field.getModifiers()) && field.trySetAccessible()) {
                        visit(
                                member,
                                Stream.concat(path.stream(), Stream.of(field)).toList());
                    }
                }
            } else if (extractors.ownerOf(spec) instanceof ParamOwner.Ours ours
                    && (ours.extractor() instanceof ValueExtractor
                            ? access.misfills(spec, !path.isEmpty())
                            : (spec.isForResolver() && spec.isCollectionOrArray())
                                    || (ours.extractor() instanceof ObjectExtractor object && object.lacksDefault()))) {
                found.add(new ArgumentReplacement(ours.extractor(), argument, path, false, false));
            } else {
                extractors
                        .bracketedReaderOf(spec)
                        .ifPresent(reader -> found.add(new ArgumentReplacement(reader, argument, path, false, true)));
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
