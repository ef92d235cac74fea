package dev.typebridge.internal.openapi;

import dev.typebridge.TypeRef;
import dev.typebridge.bind.Required;
import dev.typebridge.internal.type.Annotations;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** What the constraints on a value say about it. They go by name, since their API may be absent. */
record SchemaConstraints(TypeRef<?> type) {

    private static final String PACKAGE = "jakarta.validation.constraints.";

    boolean isRequired() {
        return has("NotNull")
                || forbidsEmpty()
                || type.annotation(Required.class).isPresent();
    }

    private boolean forbidsEmpty() {
        return has("NotBlank") || has("NotEmpty");
    }

    /** Gives an element without these constraints, which were handed on to it with the other annotations. */
    TypeRef<?> takenOff(TypeRef<?> element) {
        return element.withAnnotations(element.annotations().stream()
                .filter(annotation -> !annotation.annotationType().getName().startsWith(PACKAGE)
                        || !type.annotations().contains(annotation))
                .toList());
    }

    void applyToText(Schema schema) {
        least().ifPresent(schema::setMinLength);
        most().ifPresent(schema::setMaxLength);
        // OpenAPI's patterns have no flags.
        all("Pattern")
                .filter(pattern -> ((Object[]) Annotations.member(pattern, "flags")).length == 0)
                .findFirst()
                .ifPresent(pattern -> schema.setPattern((String) Annotations.member(pattern, "regexp")));
        if (has("Email")) {
            schema.setFormat("email");
        }
    }

    void applyToArray(Schema schema) {
        least().ifPresent(schema::setMinItems);
        most().ifPresent(schema::setMaxItems);
    }

    private Optional<Integer> least() {
        return Stream.concat(sizes("min"), Stream.of(forbidsEmpty() ? 1 : 0))
                .filter(min -> min > 0)
                .max(Comparator.naturalOrder());
    }

    private Optional<Integer> most() {
        return sizes("max").filter(max -> max < Integer.MAX_VALUE).min(Comparator.naturalOrder());
    }

    private Stream<Integer> sizes(String end) {
        return all("Size").map(size -> (Integer) Annotations.member(size, end));
    }

    void applyToNumber(Schema schema, boolean isWhole) {
        bounds("Min", "Positive", BigDecimal.ONE, isWhole)
                .max(Comparator.naturalOrder())
                .ifPresent(schema::setMinimum);
        bounds("Max", "Negative", BigDecimal.ONE.negate(), isWhole)
                .min(Comparator.naturalOrder())
                .ifPresent(schema::setMaximum);
    }

    /** Gives an exclusive bound only as the next whole number, since OpenAPI 3.0 and 3.1 write it differently. */
    private Stream<BigDecimal> bounds(String end, String sign, BigDecimal inwards, boolean isWhole) {
        Stream.Builder<BigDecimal> bounds = Stream.builder();
        all(end).forEach(bound -> bounds.add(valueOf(bound)));
        all(sign + "OrZero").forEach(bound -> bounds.add(BigDecimal.ZERO));
        all(sign).filter(bound -> isWhole).forEach(bound -> bounds.add(inwards));
        all("Decimal" + end).forEach(bound -> {
            if ((Boolean) Annotations.member(bound, "inclusive")) {
                bounds.add(valueOf(bound));
            } else if (isWhole) {
                RoundingMode outwards = inwards.signum() > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING;
                bounds.add(valueOf(bound).setScale(0, outwards).add(inwards));
            }
        });
        return bounds.build();
    }

    private static BigDecimal valueOf(Annotation bound) {
        return new BigDecimal(Annotations.member(bound, "value").toString());
    }

    private boolean has(String name) {
        return all(name).findAny().isPresent();
    }

    private Stream<Annotation> all(String name) {
        return type.annotations().stream()
                .flatMap(annotation -> isNamed(annotation, name + "$List")
                        ? Stream.of((Annotation[]) Annotations.member(annotation, "value"))
                        : Stream.of(annotation))
                .filter(annotation -> isNamed(annotation, name) && appliesByDefault(annotation));
    }

    private static boolean isNamed(Annotation annotation, String name) {
        return annotation.annotationType().getName().equals(PACKAGE + name);
    }

    private static boolean appliesByDefault(Annotation constraint) {
        Class<?>[] groups = (Class<?>[]) Annotations.member(constraint, "groups");
        return groups.length == 0
                || Stream.of(groups).anyMatch(group -> group.getName().equals("jakarta.validation.groups.Default"));
    }
}
