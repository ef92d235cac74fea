package dev.typebridge.internal.builtin.convention;

import java.util.stream.Stream;

/** Shows OddBeansTest whether a class counts as more than a wrapper of one value. */
public final class ConventionProbe {

    private ConventionProbe() {}

    public static Stream<String> hasParts(Class<?> type) {
        return Stream.of(new WrapperTypes(type).hasParts() ? "yes" : "no");
    }
}
