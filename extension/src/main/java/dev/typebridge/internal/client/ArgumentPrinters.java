package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.binding.DefaultBinder;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedMembers;
import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.SpecConventions;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.Bind;
import jakarta.ws.rs.ProcessingException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which parameters Typebridge prints: those whose text the application chose, and those that a client garbles. */
final class ArgumentPrinters {

    private final StringCodecs spellings;
    private final DefaultConverters converters;
    private final ValuePrinter texts;
    private final ClientDialect dialect;

    ArgumentPrinters(StringCodecs spellings, ClientDialect dialect) {
        this.spellings = spellings;
        this.converters = spellings.converters();
        this.texts = new ValuePrinter(spellings);
        this.dialect = dialect;
    }

    Optional<ArgumentPrinter> of(ParamSpec spec) {
        return find(spec).map(printer -> printer.naming(spec));
    }

    /** Tells whether an annotation gives a parameter to one of this application's argument resolvers. */
    boolean isResolved(ParamSpec spec) {
        try {
            return ResolvedMembers.of(converters).include(spec.type(), converters);
        } catch (DeclarationException noResolverBuildsIt) {
            // The server may be another application, whose declarations are its own to judge.
            return false;
        }
    }

    /** Gives the types of the single values that a parameter is sent as. */
    List<TypeRef<?>> leavesOf(ParamSpec spec) {
        return find(spec).orElse(null) instanceof ObjectPrinter object ? object.leaves() : List.of(spec.element());
    }

    private Optional<ArgumentPrinter> find(ParamSpec spec) {
        Bind bind = spec.type().annotation(Bind.class).orElse(null);
        if (bind != null) {
            ParamSpec unplaced = new ParamSpec(spec.type(), Source.BODY, bind.value(), null, false);
            return Optional.of(new ObjectPrinter(unplaced, List.of(bind.only()), texts, converters));
        }
        if (spec.isForResolver()) {
            return Optional.of(argument -> List.of());
        }
        if (!spec.isNamed() || spec.name().isEmpty()) {
            requireNoFormat(spec);
            return Optional.empty();
        }
        if (isObject(spec)) {
            return isDeclaredAsObject(spec)
                    ? Optional.of(new ObjectPrinter(spec, List.of(), texts, converters))
                    : ofUndeclared(
                            spec,
                            dialect.spreadsMaps() ? new ParamSpec(spec.type(), spec.source(), "", null, false) : spec);
        }
        if (mayBeObject(spec)) {
            return Optional.of(ofUndeclared(spec, spec)
                    .map(members -> eitherWay(spec, members))
                    .orElseGet(() -> ofValues(spec)));
        }
        return spec.layers().stream().anyMatch(texts::hasOwnText) || isGarbled(spec)
                ? Optional.of(ofValues(spec))
                : Optional.empty();
    }

    /** Tells of a parameter that a server binds from its members, although it is not declared as an object. */
    private boolean mayBeObject(ParamSpec spec) {
        return (spec.source() == Source.QUERY || spec.source() == Source.FORM)
                && spec.defaultValue() == null
                && spec.layers().size() == 1
                && isGarbled(spec)
                && !texts.hasOwnText(spec.type())
                && !spellings.prints(spec.type())
                && hasNoText(spec);
    }

    /** A {@code toString} that only describes its object is of use to no server. Any other may be what one expects. */
    private ArgumentPrinter eitherWay(ParamSpec spec, ArgumentPrinter members) {
        ArgumentPrinter text = ofValues(spec);
        Pattern description = Pattern.compile(
                "(class |[\\w.$]*[.$])?" + Pattern.quote(spec.type().rawType().getSimpleName()) + " ?[\\[({@]");
        return argument -> (argument != null
                                && description.matcher(argument.toString()).lookingAt()
                        ? members
                        : text)
                .print(argument);
    }

    /** What was not declared for binding is left to the client if no binder could read it. */
    private Optional<ArgumentPrinter> ofUndeclared(ParamSpec spec, ParamSpec named) {
        try {
            return Optional.of(new ObjectPrinter(named, List.of(), texts, converters));
        } catch (DeclarationException e) {
            if (spellings.isFormatted(spec.type())) {
                throw e;
            }
            return Optional.empty();
        }
    }

    ArgumentPrinter ofValues(ParamSpec spec) {
        Function<@Nullable Object, List<String>> printer = texts.ofParameter(spec);
        return argument -> {
            List<String> all = printer.apply(argument);
            if (spec.source() == Source.PATH && all.isEmpty()) {
                throw new ProcessingException(spec.annotationText() + " needs a value");
            }
            return all.stream().map(text -> SentValue.of(spec, text)).toList();
        };
    }

    /** Tells whether what one of a parameter's layers holds has a text apart from its container's. */
    boolean printsByItself(ParamSpec spec, int layer) {
        return !isObject(spec) && layer <= texts.containersOf(spec, false);
    }

    /** Tells whether a parameter has one of Typebridge's annotations, or a type that a converter of the application prints. */
    boolean isWrittenForTypebridge(ParamSpec spec) {
        return spec.layers().stream().anyMatch(layer -> {
            ChainStep step = spellings.printingStep(layer);
            // The annotations of JSON-B are formats too, and may be older than the jar.
            return (step != null && step != ChainStep.FORMAT && step.isChosenByApplication())
                    || layer.annotations().stream()
                            .anyMatch(each ->
                                    each.annotationType().getPackageName().equals(Delimiter.class.getPackageName()));
        });
    }

    private void requireNoFormat(ParamSpec spec) {
        if (hasRuntimesAnnotation(spec) && spellings.isFormatted(spec.element())) {
            throw new DeclarationException("The format would be ignored beside the runtime's own annotation. Name the"
                    + " parameter with one from jakarta.ws.rs, such as @QueryParam.");
        }
    }

    private static boolean hasRuntimesAnnotation(ParamSpec spec) {
        return spec.type().annotations().stream()
                .anyMatch(each -> ClassOrigins.KNOWN.isOfRuntime(each.annotationType()));
    }

    /** Tells whether a client may have its own way to send a parameter, such as a file's or a cookie's. */
    static boolean hasOwnMeaning(ParamSpec spec) {
        Class<?> element = spec.element().rawType();
        return element.getName().startsWith("jakarta.")
                || ClassOrigins.KNOWN.isOfRuntime(element)
                || InputStream.class.isAssignableFrom(element)
                || spec.name().isEmpty()
                || hasRuntimesAnnotation(spec);
    }

    /** Tells whether some client would send a container's toString(), or fail. */
    private boolean isGarbled(ParamSpec spec) {
        if (hasOwnMeaning(spec) || (spec.encoded() && dialect.honoursEncoded())) {
            return false;
        }
        if (spec.layers().stream().anyMatch(layer -> Types.emptyOptional(layer.rawType()) != null)) {
            return true;
        }
        Class<?> element = Types.boxed(spec.element());
        if (element != Character.class && SpecConventions.of(element).isEmpty()) {
            boolean saysWhatItIs = !Types.isJdk(element) || spellings.readingStep(spec.element()) != null;
            return dialect.printsOnlyWhatItReads() || (saysWhatItIs && element != Object.class);
        }
        Class<?> raw = spec.type().rawType();
        if (spec.layers().size() == 1) {
            return false;
        }
        if (dialect.printsOnlyWhatItReads() && raw != List.class && raw != Set.class && raw != SortedSet.class) {
            return true;
        }
        return switch (spec.source()) {
            case PATH, HEADER, COOKIE -> true;
            case FORM -> raw.isArray() && !ValuePrinter.isBinary(raw);
            default -> raw.isArray();
        };
    }

    static boolean isDeclaredAsObject(ParamSpec spec) {
        return "".equals(spec.defaultValue());
    }

    private boolean isObject(ParamSpec spec) {
        Class<?> raw = spec.type().rawType();
        if (spec.has(Bind.class) || raw == BindingResult.class) {
            return true;
        }
        boolean hasNames =
                spec.source() == Source.QUERY || spec.source() == Source.FORM || spec.source() == Source.HEADER;
        return hasNames
                && (isDeclaredAsObject(spec) || Map.class.isAssignableFrom(raw))
                && !spellings.prints(spec.type())
                && (spec.name().equals("*") ? DefaultBinder.hasMembers(spec.type()) : hasNoText(spec));
    }

    private boolean hasNoText(ParamSpec spec) {
        return spellings.printingStep(spec.element()) != ChainStep.CONVENTION
                && DefaultBinder.isObject(spec.type(), converters);
    }
}
