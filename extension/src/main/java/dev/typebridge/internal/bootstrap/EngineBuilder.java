package dev.typebridge.internal.bootstrap;

import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.ConverterOrigin;
import dev.typebridge.internal.engine.Engine;
import dev.typebridge.internal.engine.FactoryChain;
import dev.typebridge.internal.engine.Registrations;
import dev.typebridge.internal.engine.ResolvedMembers;
import dev.typebridge.internal.message.ApplicationMessages;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.settings.Settings;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Notes what is added, and examines it all when an engine is built, so that one exception has every mistake. */
public final class EngineBuilder implements Converters.Builder {

    private final List<Consumer<Registrations>> additions = new ArrayList<>();
    private final Map<String, String> settings;
    private final ClassLoader loader;
    private ResolvedMembers resolvedMembers = ResolvedMembers.NONE;
    private boolean classNames;
    private boolean classpathResources;

    public EngineBuilder(Map<String, String> settings, ClassLoader loader) {
        this.settings = new TreeMap<>(settings);
        this.loader = loader;
    }

    public EngineBuilder with(Consumer<Registrations> addition) {
        additions.add(addition);
        return this;
    }

    public EngineBuilder withResolvedMembers(ResolvedMembers members) {
        resolvedMembers = members;
        return this;
    }

    @Override
    public EngineBuilder add(Object converter) {
        ConverterOrigin origin = ConverterOrigin.of(converter);
        return with(all -> all.addInstance(converter, origin));
    }

    @Override
    public EngineBuilder add(Object converter, int priority) {
        ConverterOrigin origin = ConverterOrigin.of(converter).withPriority(priority);
        return with(all -> all.addInstance(converter, origin));
    }

    @Override
    public EngineBuilder add(ConverterFactory factory) {
        return add((Object) factory);
    }

    @Override
    public EngineBuilder add(ConversionOverride override) {
        return add((Object) override);
    }

    @Override
    public <S, T> EngineBuilder add(Class<S> source, Class<T> target, Converter<? super S, ? extends T> converter) {
        return add(TypeRef.of(source), TypeRef.of(target), converter);
    }

    @Override
    public <S, T> EngineBuilder add(TypeRef<S> source, TypeRef<T> target, Converter<? super S, ? extends T> converter) {
        return with(all -> all.addConverter(source, target, converter));
    }

    @Override
    public EngineBuilder add(Class<?> type, Object formatter) {
        return with(all -> all.addFormatterOrEditor(type, formatter));
    }

    @Override
    public EngineBuilder locale(Locale locale) {
        return setting("locale", locale.toLanguageTag());
    }

    @Override
    public EngineBuilder zone(ZoneId zone) {
        return setting("zone", zone.getId());
    }

    @Override
    public EngineBuilder setting(String key, String value) {
        settings.put(key.startsWith(Settings.PREFIX) ? key : Settings.PREFIX + key, Objects.requireNonNull(value, key));
        return this;
    }

    @Override
    public EngineBuilder allowClassNames() {
        classNames = true;
        return this;
    }

    @Override
    public EngineBuilder allowClasspathResources() {
        classpathResources = true;
        return this;
    }

    @Override
    public Converters build() {
        return buildRegistry().converters();
    }

    @Override
    public Engine buildRegistry() {
        Problems problems = new Problems();
        Engine engine = build(problems);
        problems.throwIfAny();
        return engine;
    }

    /** Builds an engine from all that is sound, so that a deployment can go on to find its other mistakes. */
    public Engine build(Problems problems) {
        Settings parsed = Settings.read(settings, problems);
        Registrations all = new Registrations(problems);
        additions.forEach(addition -> addition.accept(all));
        BuiltIns.of(parsed, classNames ? loader : null, classpathResources ? loader : null, problems)
                .forEach(all::add);
        return new Engine(
                new FactoryChain(all.list(), problems), parsed, ApplicationMessages.of(loader), resolvedMembers);
    }
}
