package dev.typebridge.internal.cdi;

import dev.typebridge.internal.validation.Validators;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.Unmanaged;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.ValidationException;
import jakarta.validation.ValidatorFactory;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;

/** Finds a validation provider whose constraint validators can use {@code @Inject}. */
final class InjectedValidators implements ConstraintValidatorFactory {

    private final BeanManager manager;
    private final Map<Object, Unmanaged.UnmanagedInstance<?>> instances =
            Collections.synchronizedMap(new IdentityHashMap<>());

    private InjectedValidators(BeanManager manager) {
        this.manager = manager;
    }

    /** Prefers the server's own provider, which is a bean; Weld SE has none. */
    static Optional<Validators> find(BeanManager manager) {
        Instance<ValidatorFactory> provided = manager.createInstance().select(ValidatorFactory.class);
        return provided.isResolvable() && isReady(provided.get())
                ? Optional.of(Validators.of(provided.get()))
                : Validators.ofDefaultProvider(new InjectedValidators(manager));
    }

    /** Liberty's cannot be used until the deployment has ended, which is after the settings have been checked. */
    private static boolean isReady(ValidatorFactory factory) {
        try {
            return factory.getMessageInterpolator() != null;
        } catch (ValidationException tooEarly) {
            return false;
        }
    }

    @Override
    public <T extends ConstraintValidator<?, ?>> T getInstance(Class<T> type) {
        Unmanaged.UnmanagedInstance<T> instance =
                new Unmanaged<>(manager, type).newInstance().produce().inject().postConstruct();
        instances.put(instance.get(), instance);
        return instance.get();
    }

    @Override
    public void releaseInstance(ConstraintValidator<?, ?> validator) {
        Unmanaged.UnmanagedInstance<?> instance = instances.remove(validator);
        if (instance != null) {
            instance.preDestroy().dispose();
        }
    }
}
