package dev.typebridge.internal.validation;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Locales;
import jakarta.validation.Configuration;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.NoProviderFoundException;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A validation provider, speaking the language of whoever is to read its messages. */
public final class Validators {

    private final ValidatorFactory factory;
    private final boolean owned;
    private volatile @Nullable MessageInterpolator applications;

    private Validators(ValidatorFactory factory, boolean owned) {
        this.factory = factory;
        this.owned = owned;
    }

    /** Uses a factory that its container closes. */
    public static Validators of(ValidatorFactory factory) {
        return new Validators(factory, false);
    }

    /**
     * Starts the default provider, if there is one.
     *
     * @param instances makes the constraint validators, unless validation.xml names a factory for them
     */
    public static Optional<Validators> ofDefaultProvider(@Nullable ConstraintValidatorFactory instances) {
        try {
            Configuration<?> configuration = Validation.byDefaultProvider().configure();
            if (instances != null
                    && configuration.getBootstrapConfiguration().getConstraintValidatorFactoryClassName() == null) {
                configuration = configuration.constraintValidatorFactory(instances);
            }
            return Optional.of(new Validators(configuration.buildValidatorFactory(), true));
        } catch (NoProviderFoundException none) {
            return Optional.empty();
        }
    }

    /** Takes the interpolator that the application has given to its REST runtime, in place of the provider's. */
    public void interpolateWith(MessageInterpolator interpolator) {
        applications = interpolator;
    }

    /** Gives a validator whose violations have their messages in a language. */
    public Validator in(Locale locale) {
        return in(locale, UnaryOperator.identity());
    }

    /** Does the same, and lets the caller see and replace the message of each violation as it is found. */
    Validator in(Locale locale, UnaryOperator<String> onMessage) {
        // Providers cache their messages by locale.
        Locale known = Locales.known(locale).orElse(Locale.ENGLISH);
        return factory.usingContext()
                .messageInterpolator(new InLanguage(
                        Objects.requireNonNullElse(applications, factory.getMessageInterpolator()), known, onMessage))
                .getValidator();
    }

    /** Tells whether a class has any constraint, or any member that validation cascades into. */
    public boolean constrains(Class<?> type) {
        BeanDescriptor bean = factory.getValidator().getConstraintsForClass(type);
        return bean.isBeanConstrained() || !bean.getConstrainedConstructors().isEmpty();
    }

    /** Gives the code under which a violation is reported, such as {@code Max}. */
    public static String codeOf(ConstraintViolation<?> violation) {
        ConstraintDescriptor<?> constraint = violation.getConstraintDescriptor();
        return constraint == null
                ? Code.INVALID.text()
                : constraint.getAnnotation().annotationType().getSimpleName();
    }

    void close() {
        if (owned) {
            factory.close();
        }
    }

    private record InLanguage(MessageInterpolator delegate, Locale locale, UnaryOperator<String> onMessage)
            implements MessageInterpolator {

        @Override
        public String interpolate(String template, MessageInterpolator.Context context) {
            return onMessage.apply(delegate.interpolate(template, context, locale));
        }

        @Override
        public String interpolate(String template, MessageInterpolator.Context context, Locale ignored) {
            return interpolate(template, context);
        }
    }
}
