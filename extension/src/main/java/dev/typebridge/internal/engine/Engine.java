package dev.typebridge.internal.engine;

import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.ConverterRegistry;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.ApplicationMessages;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Holds the present snapshot. Readers take it with one volatile read; writers take turns. */
public final class Engine implements ConverterRegistry {

    private volatile Snapshot snapshot;
    private final DefaultConverters view;

    public Engine(
            FactoryChain chain, Settings settings, ApplicationMessages messages, ResolvedMembers resolvedMembers) {
        Snapshot first = new Snapshot(chain, settings, messages, resolvedMembers);
        this.snapshot = first;
        this.view = new DefaultConverters(() -> snapshot, first.home());
    }

    @Override
    public DefaultConverters converters() {
        return view;
    }

    @Override
    public void register(Object converter) {
        add(more -> more.addInstance(converter, ConverterOrigin.of(converter)));
    }

    @Override
    public void register(Object converter, int priority) {
        add(more -> more.addInstance(converter, ConverterOrigin.of(converter).withPriority(priority)));
    }

    @Override
    public void register(ConverterFactory factory) {
        register((Object) factory);
    }

    @Override
    public void register(ConversionOverride override) {
        register((Object) override);
    }

    @Override
    public <S, T> void register(Class<S> source, Class<T> target, Converter<? super S, ? extends T> converter) {
        register(TypeRef.of(source), TypeRef.of(target), converter);
    }

    @Override
    public <S, T> void register(TypeRef<S> source, TypeRef<T> target, Converter<? super S, ? extends T> converter) {
        add(more -> more.addConverter(source, target, converter));
    }

    @Override
    public void register(Class<?> type, Object formatter) {
        add(more -> more.addFormatterOrEditor(type, formatter));
    }

    /** Makes any number of additions as one change, or none of them. */
    public synchronized void add(Consumer<Registrations> additions) {
        Problems problems = new Problems();
        Registrations all = new Registrations(problems);
        snapshot.chain().registrations().forEach(all::add);
        additions.accept(all);
        FactoryChain chain = new FactoryChain(all.list(), problems);
        problems.throwIfAny();
        snapshot = snapshot.with(chain);
    }

    @Override
    public synchronized boolean unregister(Object converter) {
        List<Registration> rest = new ArrayList<>(snapshot.chain().registrations());
        boolean found =
                rest.removeIf(registration -> registration.origin().isOwner().test(converter));
        if (found) {
            snapshot = snapshot.with(new FactoryChain(rest, new Problems()));
        }
        return found;
    }
}
