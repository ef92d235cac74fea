package dev.typebridge.internal.binding;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.Sources;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.binding.plan.TextConverter;
import dev.typebridge.internal.binding.run.Binding;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.settings.Budget;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A target that is known to be bindable, ready for any number of requests and threads. */
public final class PreparedBinding {

    private final DefaultConverters view;
    private final BindingTarget.Key key;
    private final BindOptions options;
    private final List<TypedValidator> rules;
    private final Set<Source> sources;
    private final boolean followsLocale;
    private final Map<String, TypeRef<?>> resolved;

    PreparedBinding(DefaultConverters view, BindingTarget.Key key, BindOptions options, List<TypedValidator> rules) {
        this.view = view;
        this.key = key;
        this.options = options;
        this.rules = rules;
        Plan plan = key.in(view.pinned()).plan();
        Set<Source> read = EnumSet.noneOf(Source.class);
        read.addAll(options.reading().defaults());
        read.addAll(plan.sources());
        this.sources = Collections.unmodifiableSet(read);
        this.resolved = plan.resolved();
        this.followsLocale = plan.root().withParts().stream()
                .flatMap(shape -> Stream.ofNullable(shape.text()))
                .anyMatch(TextConverter::followsLocale);
    }

    /** Tells whether another locale may read a member's text as another value. */
    public boolean followsLocale() {
        return followsLocale;
    }

    /** Gives {@link Plan#resolved}. */
    public Map<String, TypeRef<?>> resolved() {
        return resolved;
    }

    /** Gives the sources that a binding may ask for. */
    public Set<Source> sources() {
        return sources;
    }

    /**
     * Binds one request, with the converters that there are now.
     *
     * @param likeliest the source to name for a value that is missing, or for an error of the whole
     */
    public DefaultBindingResult<Object> bind(Sources values, Locale locale, Source likeliest) {
        return bind(
                values, locale, locale, likeliest, new Budget(view.settings().limits()));
    }

    /**
     * Does the same for a client whose first choice of locale is not one that there are messages in.
     *
     * @param locale the locale of format annotations
     * @param language the locale of messages
     * @param budget what the request has left
     */
    public DefaultBindingResult<Object> bind(
            Sources values, Locale locale, Locale language, Source likeliest, Budget budget) {
        DefaultConverters pinned = (locale.equals(view.locale()) ? view : view.withLocale(locale)).pinned();
        BindingTarget target = key.in(pinned);
        return new DefaultBindingResult<>(Binding.ofRequest(
                target.plan(),
                pinned,
                language,
                options.reading(),
                values,
                likeliest,
                target.checks(options, rules),
                budget));
    }
}
