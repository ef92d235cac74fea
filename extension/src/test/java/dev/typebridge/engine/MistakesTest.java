package dev.typebridge.engine;

import static dev.typebridge.Refusals.assertMistake;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.Converters;
import dev.typebridge.Converts;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.AnnotationFormatter;
import dev.typebridge.format.Formatter;
import java.beans.PropertyEditorSupport;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MistakesTest {

    @SuppressWarnings("rawtypes")
    static final class Raw implements Converter {
        @Override
        public Object convert(Object source) {
            return source;
        }
    }

    static final class Open<T> implements Converter<String, T> {
        @Override
        public T convert(String source) {
            return null;
        }
    }

    @SuppressWarnings("unused")
    static final class BadMethods {
        @Converts
        private Thread hidden(String text) {
            return null;
        }

        @Converts
        void nothing(String text) {}

        @Converts
        <T> List<T> generic(T value) {
            return List.of(value);
        }
    }

    static final class OpenMethod<T extends Comparable<T>> {
        @Converts
        List<T> parse(String text) {
            return List.of();
        }
    }

    static final class Unrelated<E extends Enum<E>> implements Converter<String, Long> {
        @Override
        public Long convert(String source) {
            return 7L;
        }
    }

    @interface Invisible {}

    static final class InvisibleFormats implements AnnotationFormatter<Invisible, Long> {
        @Override
        public Formatter<Long> create(Invisible annotation, TypeRef<?> type) {
            throw new AssertionError();
        }
    }

    static Stream<Arguments> converters() {
        Converter<String, Long> lambda = Long::valueOf;
        return Stream.of(
                arguments(new Raw(), "Raw: is a raw Converter"),
                arguments(new Open<Long>(), "Open: is a raw Converter"),
                arguments(new OpenMethod<Long>(), "cannot have a type variable"),
                arguments(lambda, "give a lambda to the builder or registry with its types"),
                arguments(new BadMethods(), "hidden(): a @Converts method cannot be private"),
                arguments(new BadMethods(), "nothing(): a @Converts method takes one parameter"),
                arguments(new BadMethods(), "generic(): a @Converts method cannot have a type variable"),
                arguments(new InvisibleFormats(), "@Retention(RetentionPolicy.RUNTIME)"),
                arguments(new PropertyEditorSupport(), "Add it with its class"),
                arguments("text", "is not a converter"));
    }

    @ParameterizedTest
    @MethodSource("converters")
    void aConverterThatCannotBeUsedIsNamedWithItsRemedy(Object converter, String message) {
        assertMistake(() -> Converters.builder().add(converter).build(), message);
    }

    @ParameterizedTest
    @CsvSource({
        "limits.item, 5, Did you mean typebridge.limits.items?",
        "typebridge.Locale, de, Did you mean typebridge.locale?",
        "colour, red, write one of locale",
        "limits.items, 0, a whole number above 0",
        "limits.items, many, a whole number above 0",
        "limits.form-bytes, 3GB, a size below 2GB",
        "locale, not a locale, a language tag",
        "zone, Mars/Base, a zone such as",
        "rest.enabled, maybe, true or false"
    })
    void aBadOrMisspeltSettingIsNamedWithItsRemedy(String key, String value, String message) {
        assertMistake(() -> Converters.builder().setting(key, value).build(), message);
    }

    @Test
    void aTypeVariableThatTheConvertedTypesDoNotUseIsNoMistake() {
        assertThat(Converters.builder()
                        .add(new Unrelated<Thread.State>())
                        .build()
                        .convert("x", Long.class))
                .isEqualTo(7);
    }

    @Test
    void allMistakesAreReportedTogether() {
        assertMistake(
                () -> Converters.builder()
                        .add(new Raw())
                        .add(Long.class, "text")
                        .setting("zone", "?")
                        .build(),
                "3 problems",
                "Raw",
                "neither a Formatter nor a PropertyEditor",
                "typebridge.zone");
    }

    @Test
    void aMissingConverterIsNotForgivenAsBadInput() {
        assertMistake(() -> Converters.defaults().tryConvert("x", Thread.class), "no converter from String to Thread");
    }

    @Test
    void aValueIsPrintedOnlyAsItsOwnType() {
        assertMistake(
                () -> Converters.defaults().print(1L, TypeRef.of(Integer.class)), "Cannot print a java.lang.Long");
    }

    @Test
    void aFactoryMayNotKeepItsContext() {
        ConverterFactory late = (source, target, context) -> value -> context.locale();

        assertMistake(() -> Converters.builder().add(late).build().convert("x", Locale.class), "after create()");
    }

    @Test
    void aFactoryMayNotCallTheConverterThatItIsMaking() {
        ConverterFactory eager = (source, target, context) -> {
            context.find(TypeRef.of(String.class), target).orElseThrow().convert("x");
            return null;
        };

        assertMistake(
                () -> Converters.builder().add(eager).build().convert("1", Long.class), "while it was being made");
    }

    record Growing<T>(Growing<List<T>> next) {}

    @Test
    void aTypeThatGrowsWithoutEndIsAMistakeRatherThanAnOverflow() {
        assertMistake(() -> Converters.defaults().convert("x", new TypeRef<Growing<String>>() {}), "ever deeper");
    }

    @Test
    void aNullTypeIsNamed() {
        Converters converters = Converters.defaults();

        assertThat(List.<Runnable>of(
                        () -> converters.convert("1", (Class<?>) null),
                        () -> converters.convert("1", (TypeRef<?>) null),
                        () -> converters.convert(1, (TypeRef<?>) null),
                        () -> converters.tryConvert(null, (Class<?>) null),
                        () -> converters.canConvert(null, String.class),
                        () -> converters.converter(null, TypeRef.of(String.class)),
                        () -> converters.print(1, null),
                        () -> TypeRef.of((Class<?>) null)))
                .allSatisfy(call ->
                        assertThatNullPointerException().isThrownBy(call::run).withMessageEndingWith("type is null"));
    }

    static final class AnyList implements Converter<String, List<?>> {
        @Override
        public List<?> convert(String source) {
            return List.of(source);
        }
    }

    @Test
    void aConverterToAListOfAnythingWouldNotBeCalledAndIsReported() {
        assertThatExceptionOfType(DeclarationException.class)
                .isThrownBy(() -> Converters.builder().add(new AnyList()).build())
                .withMessageContainingAll("AnyList", "java.util.List<?>", "ConverterFactory");
    }
}
