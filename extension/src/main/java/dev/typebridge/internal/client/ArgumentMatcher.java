package dev.typebridge.internal.client;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.type.ContainerContents;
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
final class ArgumentMatcher {

    private ArgumentMatcher() {}

    static List<ClientArgument> of(
            List<ClientArgument> all,
            Class<?> raw,
            @Nullable Type generic,
            Annotation @Nullable [] annotations,
            ClientDialect dialect) {
        List<Annotation> given = annotations == null ? List.of() : List.of(annotations);
        ParamSpec asked = ParamSpec.of(Types.STRING.withAnnotations(given), false);
        if (!asked.isNamed()) {
            return all.stream()
                    .filter(each -> dialect.goesUnnamed(each, raw, generic, annotations == null))
                    .toList();
        }
        // A parameter of a generic interface is declared with another type than it has.
        boolean tellsType = dialect.tellsDeclaredType() && generic != null && Types.isConcrete(generic);
        List<ClientArgument> possible = all.stream()
                .filter(each -> each.spec().type().annotations().containsAll(given))
                .filter(each -> !tellsType || isDeclaredAs(each.spec().type(), generic))
                .toList();
        List<ClientArgument> exact = possible.stream()
                .filter(each -> hasNoOthers(each.spec(), given))
                .toList();
        if (possible.isEmpty()) {
            return List.of(undeclared(
                    TypeRef.of(tellsType && generic != null ? generic : raw).withAnnotations(given)));
        }
        return exact.isEmpty() ? possible : exact;
    }

    /** Stands for what only a client finds, such as an annotated getter or the field of a bean's subclass. */
    private static ClientArgument undeclared(TypeRef<?> type) {
        ParamSpec spec = ParamSpec.of(type, false);
        ParamDeclaration declaration = new ParamDeclaration(
                spec, ParamDeclaration.Site.FIELD, spec.name(), spec.annotationText() + " " + type, List.of(), null);
        return new ClientArgument(declaration, arguments -> null, null, false);
    }

    private static boolean isDeclaredAs(TypeRef<?> declared, @Nullable Type generic) {
        return declared.rawType() == generic || declared.type().equals(generic);
    }

    /** A client passes every annotation but those that can stand only on a type. */
    private static boolean hasNoOthers(ParamSpec spec, List<Annotation> given) {
        return spec.type().annotations().stream().allMatch(each -> given.contains(each) || isForTypesOnly(each));
    }

    private static boolean isForTypesOnly(Annotation annotation) {
        Target target = annotation.annotationType().getAnnotation(Target.class);
        return target != null
                && Stream.of(target.value())
                        .noneMatch(kind -> kind == ElementType.PARAMETER || kind == ElementType.FIELD);
    }

    /** Gives the index of the outermost of a parameter's layers that a value can be, or -1. */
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
                        || ContainerContents.of(value)
                                .limit(1)
                                .allMatch(first -> fits(layers.subList(1, layers.size()), first)));
    }
}
