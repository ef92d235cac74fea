package dev.typebridge.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.Converters;
import dev.typebridge.Converts;
import dev.typebridge.FamilyConverter;
import dev.typebridge.TypeRef;
import dev.typebridge.format.AnnotationFormatter;
import dev.typebridge.format.Formatter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Context;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KindsOfBeanTest {

    interface Coded {}

    enum Size implements Coded {
        S,
        M
    }

    record Box<T>(T content, String maker) {}

    record Shelf(String name, Locale locale) {}

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE_USE)
    @interface Hex {}

    static class Shelves implements Formatter<Shelf> {
        @Override
        public Shelf parse(String text, Locale locale) {
            return new Shelf(text, locale);
        }

        @Override
        public String print(Shelf shelf, Locale locale) {
            return "#" + shelf.name();
        }
    }

    static class Codes implements FamilyConverter<Long, Coded> {
        @Override
        public <T extends Coded> T convert(Long code, Class<T> type) {
            return type.getEnumConstants()[code.intValue() - 10];
        }
    }

    static class HexFormats implements AnnotationFormatter<Hex, Integer> {
        @Override
        public Formatter<Integer> create(Hex hex, TypeRef<?> type) {
            return new Formatter<>() {
                @Override
                public Integer parse(String text, Locale locale) {
                    return Integer.valueOf(text, 16);
                }

                @Override
                public String print(Integer number, Locale locale) {
                    return Integer.toHexString(number);
                }
            };
        }
    }

    static class Boxes implements ConverterFactory {
        @Override
        public Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
            if (target.rawType() != Box.class) {
                return null;
            }
            Converter<String, ?> content = context.find(TypeRef.of(String.class), target.typeArgument(Box.class, 0))
                    .orElseThrow();
            return (String text) -> new Box<>(content.convert(text), "factory");
        }
    }

    static Object dozen(Object value) {
        return value.equals("dozen") ? 12 : null;
    }

    static class AsClasses {
        @ApplicationScoped
        static class A implements Converter<String, Sku> {
            @Override
            public Sku convert(String text) {
                return new Sku(text, "converter");
            }
        }

        @ApplicationScoped
        static class B extends Shelves {}

        @ApplicationScoped
        static class C extends Codes {}

        @ApplicationScoped
        static class D extends HexFormats {}

        @ApplicationScoped
        static class E extends Boxes {}

        @ApplicationScoped
        static class F implements ConversionOverride {
            @Override
            public Object convert(Object value, TypeRef<?> target) {
                return dozen(value);
            }
        }
    }

    static class AsProducerMethods {
        @Produces
        Converter<String, Sku> skus() {
            return text -> new Sku(text, "converter");
        }

        @Produces
        @ApplicationScoped
        Formatter<Shelf> shelves() {
            return new Shelves();
        }

        @Produces
        static Codes codes() {
            return new Codes();
        }

        @Produces
        @RequestScoped
        AnnotationFormatter<Hex, Integer> hex() {
            return new HexFormats();
        }

        @Produces
        @Singleton
        ConverterFactory boxes() {
            return new Boxes();
        }

        @Produces
        ConversionOverride dozens() {
            return (value, target) -> dozen(value);
        }
    }

    static class AsProducerFields {
        @Produces
        Converter<String, Sku> skus = text -> new Sku(text, "converter");

        @Produces
        Formatter<Shelf> shelves = new Shelves();

        @Produces
        static FamilyConverter<Long, Coded> codes = new Codes();

        @Produces
        HexFormats hex = new HexFormats();

        @Produces
        ConverterFactory boxes = new Boxes();

        @Produces
        ConversionOverride dozens = (value, target) -> dozen(value);
    }

    @ParameterizedTest
    @ValueSource(classes = {AsClasses.class, AsProducerMethods.class, AsProducerFields.class})
    void findsEveryKindOfConverter(Class<?> beans) {
        try (App app = App.of(beans).start()) {
            Converters converters = app.get(Converters.class);

            assertThat(converters.convert("A-1", Sku.class)).isEqualTo(new Sku("A-1", "converter"));
            assertThat(converters.withLocale(Locale.ITALY).convert("top", Shelf.class))
                    .isEqualTo(new Shelf("top", Locale.ITALY));
            assertThat(converters.convert(new Shelf("top", Locale.ROOT), String.class))
                    .isEqualTo("#top");
            assertThat(converters.convert(11L, Size.class)).isEqualTo(Size.M);
            assertThat(converters.convert("ff", new TypeRef<@Hex Integer>() {})).isEqualTo(255);
            assertThat(converters.convert("7", new TypeRef<Box<Long>>() {})).isEqualTo(new Box<>(7L, "factory"));
            assertThat(converters.convert("dozen", int.class)).isEqualTo(12);
        }
    }

    abstract static class Base<T> {
        abstract T make(String text);

        @Converts
        T inherited(String text) {
            return make(text);
        }

        @Converts
        static Size size(Character letter) {
            return letter == 'm' ? Size.M : Size.S;
        }
    }

    static class WithMethods {
        String maker() {
            return "injected";
        }

        @ApplicationScoped
        static class Skus extends Base<Sku> {
            @Inject
            WithMethods collaborator;

            @Override
            Sku make(String text) {
                return new Sku(text, collaborator.maker());
            }

            @Converts
            protected String print(Sku sku) {
                return sku.code() + " " + collaborator.maker();
            }
        }

        static class Racks extends Base<Shelf> {
            @Override
            Shelf make(String text) {
                return new Shelf(text, Locale.ROOT);
            }
        }
    }

    @Test
    void findsInheritedStaticAndPackagePrivateMethodsThroughProxies() {
        try (App app = App.of(WithMethods.class).start()) {
            assertThat(app.convert("A-1", Sku.class)).isEqualTo(new Sku("A-1", "injected"));
            assertThat(app.convert(new Sku("A-1", ""), String.class)).isEqualTo("A-1 injected");
            assertThat(app.convert("top", Shelf.class).name()).isEqualTo("top");
            assertThat(app.convert('m', Size.class)).isEqualTo(Size.M);
        }
    }

    abstract static class FromText<T> implements Converter<String, T> {}

    abstract static class Boxing<T> extends FromText<Box<T>> {}

    static class Generic {
        @ApplicationScoped
        static class Lengths extends Boxing<Integer> {
            @Override
            public Box<Integer> convert(String text) {
                return new Box<>(text.length(), "lengths");
            }
        }

        static class Texts extends Boxing<String> {
            @Override
            public Box<String> convert(String text) {
                return new Box<>(text, "texts");
            }
        }
    }

    @Test
    void takesTheTypesFromGenericSuperclasses() {
        try (App app = App.of(Generic.class).start()) {
            Converters converters = app.get(Converters.class);

            assertThat(converters.convert("abc", new TypeRef<Box<Integer>>() {}))
                    .isEqualTo(new Box<>(3, "lengths"));
            assertThat(converters.convert("abc", new TypeRef<Box<String>>() {})).isEqualTo(new Box<>("abc", "texts"));
        }
    }
}
