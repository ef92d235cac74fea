package dev.typebridge.internal.config;

import dev.typebridge.ConversionOverride;
import dev.typebridge.ConverterFactory;
import dev.typebridge.internal.message.Log;
import dev.typebridge.internal.message.Problems;
import jakarta.enterprise.context.ContextNotActiveException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Gives each {@link Setting} of one application its value. */
public final class SettingValues {

    private final ConfigValues config;
    private final Supplier<SettingTools> tools;
    private final Supplier<SettingTools> withoutFactories;

    @SuppressWarnings("ThreadLocalUsage") // One for each application, and empty between reads.
    private final ThreadLocal<List<SettingPoint>> reading = ThreadLocal.withInitial(ArrayList::new);

    /**
     * Reads nothing yet.
     *
     * @param withoutFactories lacks the application's factories and overrides. Those are asked about every conversion,
     *     so they cannot take part in one that they need themselves.
     */
    public SettingValues(ClassLoader loader, Supplier<SettingTools> tools, Supplier<SettingTools> withoutFactories) {
        this.config = ConfigValues.of(loader);
        this.tools = tools;
        this.withoutFactories = withoutFactories;
    }

    /**
     * Gives what is to be injected.
     *
     * @throws DeclarationException if the value is missing or bad
     */
    public Object valueFor(SettingPoint point) {
        return point.wrap(() -> require(point));
    }

    private Object require(SettingPoint point) {
        Problems problems = new Problems();
        return read(point, problems, toldAtDeployment -> {})
                .filter(value -> problems.isEmpty())
                .orElseThrow(problems::toException);
    }

    /** Reports what is wrong with a setting, or with the way in which it is declared. */
    public void check(SettingPoint point, Problems problems) {
        try {
            var unused = read(point, problems, Log::warn);
        } catch (ContextNotActiveException needsARequest) {
            // Its converter cannot be judged before there is one.
        }
    }

    private Optional<Object> read(SettingPoint point, Problems problems, Consumer<String> warnings) {
        SettingProblems complaints = new SettingProblems(point, problems, warnings);
        List<SettingPoint> open = reading.get();
        int times = Collections.frequency(open, point);
        if (times > 1) {
            complaints.aboutDeclaration("Its converter needs this very setting. Inject a String, or a Supplier.");
            return Optional.empty();
        }
        Class<?> owner = point.member().getDeclaringClass();
        boolean isForFactory = times > 0
                || ConverterFactory.class.isAssignableFrom(owner)
                || ConversionOverride.class.isAssignableFrom(owner);
        open.add(point);
        try {
            return new SettingReader(point, config, (isForFactory ? withoutFactories : tools).get(), complaints).read();
        } finally {
            open.remove(open.size() - 1);
            if (open.isEmpty()) {
                reading.remove();
            }
        }
    }
}
