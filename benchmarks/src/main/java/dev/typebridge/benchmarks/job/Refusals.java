package dev.typebridge.benchmarks.job;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionFailedException;

/** Text that is no integer. Micronaut answers with an empty {@code Optional}, and the others throw. */
final class Refusals implements Workload {

    private static final String REFUSED = "refused";

    private final Conversion conversion =
            Conversions.plain(Integer.class, random -> Conversions.anyInteger(random) + "x7", Integer::valueOf);

    private final boolean tried;

    /** With true, Typebridge is asked for an {@code Optional} too. */
    Refusals(boolean tried) {
        this.tried = tried;
    }

    @Override
    public List<?> inputs() {
        return conversion.inputs();
    }

    @Override
    public Function<Object, @Nullable Object> prepare(Contender contender) {
        if (tried && contender == Contender.TYPEBRIDGE) {
            Converters converters = Services.typebridge();
            return text -> converters.tryConvert(text, Integer.class).isEmpty() ? REFUSED : null;
        }
        Function<Object, @Nullable Object> work = conversion.prepare(contender);
        return text -> {
            try {
                Object value = work.apply(text);
                return value == null && contender == Contender.MICRONAUT ? REFUSED : value;
            } catch (NumberFormatException | ConversionException | ConversionFailedException expected) {
                return REFUSED;
            }
        };
    }
}
