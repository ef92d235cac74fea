package dev.typebridge.internal.builtin.time;

import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Values and declarations for the properties. */
final class Samples {

    private static final long YEAR_1 = -62_135_500_000L;
    private static final long YEAR_9999 = 253_370_000_000L;

    private Samples() {}

    /** Half are of the years in which zones change their rules, the rest of any year with four digits. */
    static Arbitrary<ZonedDateTime> moments() {
        Arbitrary<Instant> instants = Arbitraries.randomValue(random -> Instant.ofEpochSecond(
                random.nextBoolean() ? random.nextInt() : random.nextLong(YEAR_1, YEAR_9999),
                switch (random.nextInt(3)) {
                    case 0 -> 0;
                    case 1 -> random.nextInt(1_000) * 1_000_000L;
                    default -> random.nextInt(1_000_000_000);
                }));
        return Combinators.combine(instants, zones()).as(Instant::atZone);
    }

    static Arbitrary<ZoneId> zones() {
        return Arbitraries.oneOf(
                Arbitraries.of(ZoneId.getAvailableZoneIds().stream().sorted().toList())
                        .map(ZoneId::of),
                Arbitraries.integers()
                        .between(-18 * 60, 18 * 60)
                        .map(minutes -> ZoneOffset.ofTotalSeconds(60 * minutes)));
    }

    static List<Locale> locales() {
        return Stream.of(Locale.getAvailableLocales())
                .filter(locale -> !locale.getLanguage().isEmpty())
                .sorted(Comparator.comparing(Locale::toLanguageTag))
                .toList();
    }

    /** Declares a type with a {@code DateTimeFormat} whose attributes are known only at run time. */
    static <T> TypeRef<T> formatted(Class<T> type, Map<String, Object> attributes) {
        Object annotation = Proxy.newProxyInstance(
                DateTimeFormat.class.getClassLoader(),
                new Class<?>[] {DateTimeFormat.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "annotationType" -> DateTimeFormat.class;
                    case "equals" -> self == arguments[0];
                    case "hashCode" -> System.identityHashCode(self);
                    case "toString" -> attributes.toString();
                    default -> attributes.getOrDefault(method.getName(), method.getDefaultValue());
                });
        return TypeRef.of(type).withAnnotations(List.of((Annotation) annotation));
    }

    static <T> TypeRef<T> pattern(Class<T> type, String pattern) {
        return formatted(type, Map.of("pattern", new String[] {pattern}));
    }
}
