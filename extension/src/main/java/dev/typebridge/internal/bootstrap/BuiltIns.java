package dev.typebridge.internal.bootstrap;

import dev.typebridge.ConverterFactory;
import dev.typebridge.internal.binding.MapToObject;
import dev.typebridge.internal.builtin.container.ContainerFamily;
import dev.typebridge.internal.builtin.convention.ConventionFamily;
import dev.typebridge.internal.builtin.identity.Identity;
import dev.typebridge.internal.builtin.number.NumberFamily;
import dev.typebridge.internal.builtin.scalar.ScalarFamily;
import dev.typebridge.internal.builtin.time.TimeFamily;
import dev.typebridge.internal.builtin.time.form.JacksonPatternForms;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.MisplacedAnnotation;
import dev.typebridge.internal.engine.Registration;
import dev.typebridge.internal.joda.JodaConverters;
import dev.typebridge.internal.jpa.UnservedLookups;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-in factories, in the order in which they are asked. */
final class BuiltIns {

    private BuiltIns() {}

    /**
     * Lists them.
     *
     * @param classes where text may name a class, or null if it may not
     * @param resources where text may name a resource, or null if it may not
     */
    static List<Registration> of(
            Settings settings, @Nullable ClassLoader classes, @Nullable ClassLoader resources, Problems problems) {
        List<Registration> all = new ArrayList<>();
        Stream.of(NumberFamily.formats(settings), TimeFamily.formats(settings), ScalarFamily.formats(settings))
                .flatMap(List::stream)
                .forEach(format -> {
                    all.add(Registration.Link.builtIn(ChainStep.FORMAT, format));
                    all.add(Registration.Link.builtIn(
                            ChainStep.MISPLACED,
                            new MisplacedAnnotation(format.annotation(), format.supportedTypes())));
                });
        all.add(Registration.Link.builtIn(ChainStep.FORMAT, new JodaConverters(true)));
        all.add(Registration.Link.builtIn(ChainStep.MISPLACED, new UnservedLookups()));
        all.add(Registration.Link.builtIn(ChainStep.FORMAT, new JsonbFormats(settings)));
        ContainerFamily.checks().forEach(check -> all.add(Registration.Link.builtIn(ChainStep.MISPLACED, check)));
        Stream.<List<? extends ConverterFactory>>of(
                        List.of(Identity.PLAIN, new JacksonPatternForms(settings)),
                        NumberFamily.converters(settings),
                        TimeFamily.converters(settings, problems),
                        List.of(new JodaConverters(false)),
                        ScalarFamily.converters(settings, classes, resources),
                        ContainerFamily.converters(settings),
                        List.of(Identity.GENERIC, new MapToObject()))
                .<ConverterFactory>flatMap(List::stream)
                .forEach(factory -> all.add(Registration.Link.builtIn(ChainStep.BUILT_IN, factory)));
        ConventionFamily.converters()
                .forEach(factory -> all.add(Registration.Link.builtIn(ChainStep.CONVENTION, factory)));
        return all;
    }
}
