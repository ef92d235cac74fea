package dev.typebridge.cdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.ConversionException;
import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.Converts;
import dev.typebridge.TypeRef;
import dev.typebridge.format.AnnotationFormatter;
import dev.typebridge.format.Formatter;
import jakarta.annotation.Priority;
import jakarta.decorator.Decorator;
import jakarta.decorator.Delegate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.Specializes;
import jakarta.enterprise.inject.Stereotype;
import jakarta.enterprise.inject.Vetoed;
import jakarta.inject.Inject;
import jakarta.inject.Qualifier;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InterceptorBinding;
import jakarta.interceptor.InvocationContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceOfBeanTest {

    abstract static class Skus implements Converter<String, Sku> {
        @Override
        public Sku convert(String text) {
            return new Sku(text, getClass().getSimpleName().replaceAll("\\$.*", ""));
        }
    }

    @Qualifier
    @Retention(RetentionPolicy.RUNTIME)
    @interface Legacy {}

    @Stereotype
    @Alternative
    @Priority(10)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Mock {}

    @ApplicationScoped
    static class Plain extends Skus {}

    @Priority(100)
    static class Urgent extends Skus {}

    @Priority(9000)
    static class Fallback extends Skus {}

    @Legacy
    static class Qualified extends Skus {}

    @Alternative
    static class Disabled extends Skus {}

    @Alternative
    @Priority(7000)
    static class Enabled extends Skus {}

    @Alternative
    @Priority(8000)
    static class Stronger extends Skus {}

    @Mock
    static class Mocked extends Skus {}

    @Specializes
    static class Special extends Plain {}

    @Vetoed
    static class Excluded extends Skus {}

    static class Methods {
        @Converts
        Sku parse(String text) {
            return new Sku(text, "Methods");
        }
    }

    @Alternative
    @Priority(1)
    static class OtherMethods extends Methods {
        @Override
        Sku parse(String text) {
            return new Sku(text, "OtherMethods");
        }
    }

    static class UrgentMethod {
        @Converts
        @Priority(1)
        Sku parse(String text) {
            return new Sku(text, "UrgentMethod");
        }
    }

    static class UrgentProducer {
        @Produces
        @Priority(1)
        Converter<String, Sku> skus() {
            return text -> new Sku(text, "UrgentProducer");
        }
    }

    static class SpecialProducer extends UrgentProducer {
        @Override
        @Produces
        @Specializes
        Converter<String, Sku> skus() {
            return text -> new Sku(text, "SpecialProducer");
        }
    }

    @Specializes
    static class NoProducer extends UrgentProducer {}

    @NestedStereotypes.AlternativeAt20
    static class NestedLow extends Skus {}

    @NestedStereotypes.AlternativeAt9000
    static class NestedHigh extends Skus {}

    @NestedStereotypes.AlternativeAt9000
    @Priority(1)
    static class OwnPriority extends Skus {}

    @NestedStereotypes.At20
    static class NestedUrgent extends Skus {}

    @Alternative
    @Priority(30)
    static class Modest extends Skus {}

    @Alternative
    static class Listed extends Skus {}

    @Mock
    static class MockProducer {
        @Produces
        Converter<String, Sku> skus = text -> new Sku(text, "MockProducer");
    }

    @NestedStereotypes.AlternativeAt9000
    static class HighProducer {
        @Produces
        Converter<String, Sku> skus = text -> new Sku(text, "HighProducer");
    }

    @Alternative
    static class DisabledProducer {
        @Produces
        Converter<String, Sku> skus = text -> new Sku(text, "DisabledProducer");
    }

    abstract static class SkuFactory implements ConverterFactory {
        @Override
        public Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
            return target.rawType() == Sku.class
                    ? text -> new Sku("", getClass().getSimpleName())
                    : null;
        }
    }

    static class Factory extends SkuFactory {}

    @NestedStereotypes.AlternativeAt9000
    static class OtherFactory extends SkuFactory {}

    static class Overriding {
        @Produces
        ConversionOverride skus = (value, target) -> new Sku("", "Overriding");
    }

    @NestedStereotypes.AlternativeAt9000
    static class OtherOverriding {
        @Produces
        ConversionOverride skus = (value, target) -> new Sku("", "OtherOverriding");
    }

    @ParameterizedTest(name = "of {0}, {1} converts")
    @CsvSource({
        "Plain Urgent Fallback, Urgent",
        "Plain Fallback, Plain",
        "Urgent UrgentMethod, UrgentMethod",
        "Urgent UrgentProducer, UrgentProducer",
        "Qualified, Qualified",
        "Plain Disabled, Plain",
        "Plain Excluded, Plain",
        "Urgent Enabled, Enabled",
        "Plain Enabled Stronger, Stronger",
        "Plain Mocked, Mocked",
        "Plain Special, Special",
        "UrgentProducer SpecialProducer, SpecialProducer",
        "Plain UrgentProducer NoProducer, Plain",
        "Methods OtherMethods, OtherMethods",
        "Plain NestedLow, NestedLow",
        "Enabled NestedLow, Enabled",
        "Stronger NestedHigh, NestedHigh",
        "Mocked NestedLow NestedHigh, NestedHigh",
        "NestedLow Modest, Modest",
        "Modest OwnPriority, Modest",
        "Plain NestedUrgent, NestedUrgent",
        "Urgent MockProducer, MockProducer",
        "Modest MockProducer, Modest",
        "Stronger HighProducer, HighProducer",
        "Plain DisabledProducer, Plain",
        "Urgent Listed, Listed",
        "Listed Mocked, Listed",
        "Factory OtherFactory, OtherFactory",
        "Overriding OtherOverriding, OtherOverriding"
    })
    void choosesAsCdiAndThePrioritiesSay(String beans, String winner) {
        try (App app = App.ofNested(getClass(), beans).selecting(Listed.class).start()) {
            assertThat(app.convert("A-1", Sku.class).maker()).isEqualTo(winner);
        }
    }

    static class Formats {
        @Retention(RetentionPolicy.RUNTIME)
        @interface Coded {}

        abstract static class SkuFormat implements AnnotationFormatter<Coded, Sku> {
            @Override
            public Formatter<Sku> create(Coded annotation, TypeRef<?> type) {
                String maker = getClass().getSimpleName();
                return new Formatter<>() {
                    @Override
                    public Sku parse(String text, Locale locale) {
                        return new Sku(text, maker);
                    }

                    @Override
                    public String print(Sku sku, Locale locale) {
                        return sku.code();
                    }
                };
            }
        }

        static class PlainFormat extends SkuFormat {}

        @Alternative
        @Priority(7000)
        static class OtherFormat extends SkuFormat {}

        static class Reader {
            @Inject
            @Coded
            Converter<String, Sku> skus;
        }
    }

    @Test
    void anAlternativeFormatterOfAnAnnotationWins() {
        try (App app = App.of(Formats.class).start()) {
            assertThat(app.get(Formats.Reader.class).skus.convert("A").maker()).isEqualTo("OtherFormat");
        }
    }

    static class Asking {
        @Inject
        @Legacy
        Converter<String, Sku> qualified;

        @Inject
        Converter<String, Sku> chosen;
    }

    @Test
    void aQualifiedInjectionPointGetsItsOwnBean() {
        try (App app = App.of(Qualified.class, Urgent.class, Asking.class).start()) {
            assertThat(app.get(Asking.class).qualified.convert("A").maker()).isEqualTo("Qualified");
            assertThat(app.get(Asking.class).chosen.convert("A").maker()).isEqualTo("Urgent");
        }
    }

    static class Wrappers {
        @InterceptorBinding
        @Retention(RetentionPolicy.RUNTIME)
        @interface Stamped {}

        @Stamped
        @Interceptor
        @Priority(1)
        static class Stamping {
            @AroundInvoke
            Object stamp(InvocationContext call) throws Exception {
                Sku sku = (Sku) call.proceed();
                return new Sku(sku.code(), sku.maker() + " intercepted");
            }
        }

        @Decorator
        @Priority(1)
        static class Decorating implements Converter<String, Sku> {
            @Inject
            @Delegate
            @Any
            Converter<String, Sku> delegate;

            @Override
            public Sku convert(String text) {
                return new Sku(text, delegate.convert(text).maker() + " decorated");
            }
        }

        static class Client {
            @Inject
            Converter<String, Sku> skus;
        }

        static class Numbers {
            @Converts
            @Stamped
            Sku of(Integer number) {
                if (number < 0) {
                    throw new ConversionException("must not be negative");
                }
                return new Sku("N-" + number, "Numbers");
            }
        }

        @ApplicationScoped
        static class Texts implements Converter<String, Sku> {
            @Override
            @Stamped
            public Sku convert(String text) {
                return new Sku(text, "Texts");
            }
        }
    }

    @Test
    void interceptorsAndDecoratorsApplyOnceAndAreNoConvertersThemselves() {
        try (App app = App.of(Wrappers.class).start()) {
            assertThat(app.convert(1, Sku.class).maker()).isEqualTo("Numbers intercepted");
            assertThat(app.convert("A", Sku.class).maker()).isEqualTo("Texts decorated intercepted");
            assertThat(app.get(Wrappers.Client.class).skus.convert("A").maker())
                    .isEqualTo("Texts decorated intercepted");
            assertThatThrownBy(() -> app.convert(-1, Sku.class)).isInstanceOf(ConversionException.class);
        }
    }
}
