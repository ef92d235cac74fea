package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.type.ContainerContents;
import dev.typebridge.internal.type.Types;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints a value, or each of the values in a container. */
final class ValuePrinter {

    private static final Set<String> HTTP_DATE_HEADERS = Set.of(
            "date", "expires", "if-modified-since", "if-range", "if-unmodified-since", "last-modified", "retry-after");
    private static final DateTimeFormatter HTTP_DATE = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    /** Their {@code toString()} loses something, or is not what a server reads. */
    private static final List<Class<?>> MISPRINTED = List.of(Calendar.class, TimeZone.class, Class.class);

    private final StringCodecs spellings;
    private final DefaultConverters converters;

    ValuePrinter(StringCodecs spellings) {
        this.spellings = spellings;
        this.converters = spellings.converters();
    }

    /** For a parameter, which any server may read: a type without a text of its own is sent as clients send it. */
    Function<@Nullable Object, List<String>> ofParameter(ParamSpec spec) {
        return of(spec, false);
    }

    /** For a member of an object, which a binder reads. */
    Function<@Nullable Object, List<String>> ofMember(ParamSpec spec) {
        return of(spec, true);
    }

    private Function<@Nullable Object, List<String>> of(ParamSpec spec, boolean isMember) {
        List<TypeRef<?>> layers = spec.layers();
        int containers = containersOf(spec, isMember);
        ParamSpec leaf = spec.withType(layers.get(containers));
        Function<Object, String> printer = printerOf(leaf, isMember);
        boolean wouldMerge = wouldMerge(leaf);
        return argument -> {
            Stream<Object> values = Stream.ofNullable(argument);
            for (int i = 0; i < containers; i++) {
                values = values.flatMap(ContainerContents::of).filter(Objects::nonNull);
            }
            List<Object> present = values.filter(value -> !(value instanceof Collection<?> all && all.isEmpty()))
                    .toList();
            if (wouldMerge && present.stream().flatMap(ContainerContents::of).count() > 1) {
                throw new DeclarationException(spec.annotationText() + " " + spec.type() + " holds one text, which a"
                        + " server would read as one element. Add a @Delimiter at both ends.");
            }
            return present.stream().map(printer).toList();
        };
    }

    /** Counts the layers of a type that are opened, to print what they hold. */
    int containersOf(ParamSpec spec, boolean isMember) {
        List<TypeRef<?>> layers = spec.layers();
        int depth = 0;
        while (depth < layers.size() - 1 && !isOneText(spec.withType(layers.get(depth)), isMember)) {
            depth++;
        }
        return depth;
    }

    private boolean isOneText(ParamSpec container, boolean isMember) {
        Class<?> raw = container.type().rawType();
        return Types.emptyOptional(raw) == null
                && (holdsOneText(container) || (isMember && isBinary(raw)) || hasOwnText(container.type()));
    }

    private static boolean holdsOneText(ParamSpec spec) {
        return spec.source() == Source.PATH || spec.source() == Source.COOKIE;
    }

    static boolean isBinary(Class<?> type) {
        return type == byte[].class || type == char[].class;
    }

    private boolean wouldMerge(ParamSpec leaf) {
        if (leaf.layers().size() == 1 || isBinary(leaf.type().rawType()) || hasOwnText(leaf.type())) {
            return false;
        }
        ResolvedConverter reader = spellings.readingStep(leaf.element()) == null
                ? null
                : converters.find(new TypePair(Types.STRING, leaf.element()));
        return reader == null || reader.commas() != Commas.SEPARATE;
    }

    private Function<Object, String> printerOf(ParamSpec leaf, boolean isMember) {
        TypeRef<?> type = leaf.type();
        if (isHttpDate(leaf)) {
            return date -> HTTP_DATE.format(Instant.ofEpochMilli(((Date) date).getTime()));
        }
        if (spellings.printingStep(type) == null) {
            String delimiter =
                    type.annotation(Delimiter.class).map(Delimiter::value).orElse(",");
            return value -> leaf.layers().size() > 1
                    ? ContainerContents.of(value)
                            .map(each -> asItPrintsItself(each, leaf))
                            .collect(Collectors.joining(delimiter))
                    : asItPrintsItself(value, leaf);
        }
        return isMember || hasOwnText(type) || Types.isContainer(type.rawType())
                ? value -> converters.print(value, type)
                : Object::toString;
    }

    private boolean isHttpDate(ParamSpec leaf) {
        return leaf.type().rawType() == Date.class
                && leaf.source() == Source.HEADER
                && HTTP_DATE_HEADERS.contains(leaf.name().toLowerCase(Locale.ROOT))
                && !spellings.isFormatted(leaf.type());
    }

    private static String asItPrintsItself(Object value, ParamSpec spec) {
        Class<?> type = value.getClass();
        String text = value.toString();
        if (text.startsWith(type.isRecord() ? type.getSimpleName() + "[" : type.getName() + "@")) {
            throw new DeclarationException(spec.annotationText() + " cannot send a " + type.getName() + ", which has no"
                    + " text. Write a Formatter bean or a toString() for it, or add @DefaultValue(\"\") to send its"
                    + " members.");
        }
        return text;
    }

    /** Tells whether a type's text is other than its {@code toString()}. */
    boolean hasOwnText(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        ChainStep step = spellings.printingStep(type);
        return spellings.prints(type)
                || (step == ChainStep.CONVENTION && !raw.isEnum())
                || (step != null && type.annotation(Delimiter.class).isPresent())
                || raw == Date.class
                || (step != null && MISPRINTED.stream().anyMatch(each -> each.isAssignableFrom(raw)));
    }
}
