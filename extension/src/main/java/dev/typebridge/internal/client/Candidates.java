package dev.typebridge.internal.client;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.json.Contents;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the declarations that a client may mean when it asks for a converter. It never tells the method. */
final class Candidates {

    private Candidates() {}

    static List<Argument> of(
            List<Argument> all,
            Class<?> raw,
            @Nullable Type generic,
            Annotation @Nullable [] annotations,
            Dialect dialect) {
        List<Annotation> given = annotations == null ? List.of() : List.of(annotations);
        Slot asked = Slot.of(Types.STRING.withAnnotations(given), false);
        if (!asked.isNamed()) {
            return all.stream()
                    .filter(each -> dialect.goesUnnamed(each, raw, generic, annotations == null))
                    .toList();
        }
        // A parameter of a generic interface is declared with another type than it has.
        boolean tellsType = dialect.tellsDeclaredType() && generic != null && Types.isConcrete(generic);
        List<Argument> possible = all.stream()
                .filter(each -> each.slot().type().annotations().containsAll(given))
                .filter(each -> !tellsType || isDeclaredAs(each.slot().type(), generic))
                .toList();
        List<Argument> exact = possible.stream()
                .filter(each -> hasNoOthers(each.slot(), given))
                .toList();
        if (possible.isEmpty()) {
            return List.of(undeclared(
                    TypeRef.of(tellsType && generic != null ? generic : raw).withAnnotations(given)));
        }
        return exact.isEmpty() ? possible : exact;
    }

    /** Stands for what only a client finds, such as an annotated getter or the field of a bean's subclass. */
    private static Argument undeclared(TypeRef<?> type) {
        Slot slot = Slot.of(type, false);
        Declaration declaration = new Declaration(
                slot, Declaration.Site.FIELD, slot.name(), slot.annotationText() + " " + type, List.of(), null);
        return new Argument(declaration, arguments -> null, null, false);
    }

    private static boolean isDeclaredAs(TypeRef<?> declared, @Nullable Type generic) {
        return declared.rawType() == generic || declared.type().equals(generic);
    }

    /** A client passes every annotation but those that can stand only on a type. */
    private static boolean hasNoOthers(Slot slot, List<Annotation> given) {
        return slot.type().annotations().stream().allMatch(each -> given.contains(each) || isForTypesOnly(each));
    }

    private static boolean isForTypesOnly(Annotation annotation) {
        Target target = annotation.annotationType().getAnnotation(Target.class);
        return target != null
                && Stream.of(target.value())
                        .noneMatch(kind -> kind == ElementType.PARAMETER || kind == ElementType.FIELD);
    }

    /** Gives the index of the outermost of a slot's layers that a value can be, or -1. */
    static int layerOf(List<TypeRef<?>> layers, @Nullable Object value) {
        return IntStream.range(0, layers.size())
                .filter(index -> fits(layers.subList(index, layers.size()), value))
                .findFirst()
                .orElse(-1);
    }

    private static boolean fits(List<TypeRef<?>> layers, @Nullable Object value) {
        if (value == null) {
            return true;
        }
        return Types.boxed(layers.get(0)).isInstance(value)
                && (layers.size() == 1
                        || Contents.of(value)
                                .limit(1)
                                .allMatch(first -> fits(layers.subList(1, layers.size()), first)));
    }
}
