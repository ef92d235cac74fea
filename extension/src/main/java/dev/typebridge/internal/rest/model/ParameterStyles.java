package dev.typebridge.internal.rest.model;

import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.type.Annotations;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code @Parameter} annotations of MicroProfile OpenAPI and of Swagger. */
public final class ParameterStyles {

    private static final Set<String> PARAMETER = Set.of(
            "org.eclipse.microprofile.openapi.annotations.parameters.Parameter",
            "io.swagger.v3.oas.annotations.Parameter");

    private ParameterStyles() {}

    /** Gives what a list's declared style puts between its items, unless that is a repeated name. */
    public static Optional<String> separatorOf(ParamSpec spec) {
        return spec.has(Delimiter.class)
                ? Optional.empty()
                : spec.type().annotations().stream()
                        .filter(ParameterStyles::isParameter)
                        .flatMap(parameter -> Stream.ofNullable(separatorOf(parameter)))
                        .findFirst();
    }

    private static @Nullable String separatorOf(Annotation parameter) {
        String explode = Annotations.member(parameter, "explode").toString().toUpperCase(Locale.ROOT);
        String separator = switch (((Enum<?>) Annotations.member(parameter, "style")).name()) {
            case "PIPEDELIMITED" -> "|";
            case "SPACEDELIMITED" -> " ";
            default -> explode.equals("FALSE") ? "," : null;
        };
        return explode.equals("TRUE") ? null : separator;
    }

    /** Gives a parameter the style that its method declares under its name. */
    static ParamSpec withStyleOn(Method method, ParamSpec spec) {
        List<Annotation> named = Stream.of(method.getAnnotations())
                .flatMap(ParameterStyles::parametersIn)
                .filter(parameter -> Annotations.member(parameter, "name").equals(spec.name()))
                .filter(parameter -> Set.of("DEFAULT", spec.source().name())
                        .contains(((Enum<?>) Annotations.member(parameter, "in")).name()))
                .filter(parameter -> separatorOf(parameter) != null)
                .toList();
        return named.isEmpty() || !spec.isNamed() ? spec : spec.withType(Types.annotate(spec.type(), named));
    }

    /** Several stand inside a {@code @Parameters}. */
    private static Stream<Annotation> parametersIn(Annotation annotation) {
        String name = annotation.annotationType().getName();
        return PARAMETER.contains(name.substring(0, name.length() - 1))
                ? Stream.of((Annotation[]) Annotations.member(annotation, "value"))
                : Stream.of(annotation).filter(ParameterStyles::isParameter);
    }

    private static boolean isParameter(Annotation annotation) {
        return PARAMETER.contains(annotation.annotationType().getName());
    }
}
