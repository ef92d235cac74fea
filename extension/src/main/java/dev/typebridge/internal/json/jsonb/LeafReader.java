package dev.typebridge.internal.json.jsonb;

import dev.typebridge.ConversionException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.json.JsonRefusals;
import dev.typebridge.internal.json.StrictScalar;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.type.Types;
import jakarta.json.bind.Jsonb;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import java.io.StringReader;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the single values and the keys of a document, and gives them as the provider will read them aright. */
record LeafReader(JsonbModel model, Jsonb plain, @Nullable TextCarrier carrier, JsonProvider json) {

    /** Providers read a number through a {@code BigDecimal}, which has no negative zero but can round to one. */
    private static final Node NEGATIVE_ZERO = new Node.Literal("-1e-400");

    private static final Pattern BELOW_MILLISECONDS = Pattern.compile(":\\d\\d\\.\\d{3}0{0,5}[1-9]");
    private static final Set<Class<?>> ABSTRACT_VALUES = Set.of(ZoneId.class, Calendar.class, Number.class);

    /**
     * A key of a map.
     *
     * @param meaning equal for two keys that mean the same
     * @param name for the provider
     */
    record Key(Object meaning, String name) {}

    Node spelled(Node value, StringCodec spelling) {
        String text = value.text();
        if (text == null) {
            throw BodyReason.NOT_TEXT.refuse();
        }
        Object read = spelling.read(text);
        if (read == null) {
            return nothing(spelling);
        } else if (spelling.isBuiltIn()) {
            return providersForm(read);
        }
        return carrier == null ? new Node.Text(text) : carrier.carrying(text, spelling);
    }

    Node nothing(@Nullable StringCodec spelling) {
        return spelling == null || spelling.isBuiltIn() || carrier != null ? Node.Literal.NULL : TextCodec.NOTHING;
    }

    Node exact(Node value, StrictScalar scalar) {
        String text = value.text();
        if (text == null) {
            throw BodyReason.NOT_A_SINGLE_VALUE.refuse();
        }
        Object read = value instanceof Node.Text ? scalar.readText(text) : scalar.readLiteral(text);
        if (read == null) {
            return Node.Literal.NULL;
        }
        if (!scalar.isLiteral()) {
            return read instanceof Character || read instanceof UUID ? new Node.Text(read.toString()) : value;
        }
        if (StrictScalar.isNotFinite(read)) {
            if (carrier != null) {
                // Such a provider neither writes such a number nor reads one into a primitive.
                throw GeneralReason.INVALID.refuse();
            }
            return value;
        }
        return read.equals(-0.0) || read.equals(-0.0f) ? NEGATIVE_ZERO : new Node.Literal(read.toString());
    }

    /** Has the provider read a value alone. Where it refuses, the built-in converter can usually say why. */
    @Nullable
    Object tried(Node value, TypeRef<?> type) {
        try {
            // In an array, since strict I-JSON allows no single value at the top.
            Object[] read = plain.fromJson(Nodes.write(new Node.Items(List.of(value)), false), (Type)
                    Types.boxed(type).arrayType());
            return read[0];
        } catch (RuntimeException refused) {
            String text = value.text();
            if (text == null) {
                throw BodyReason.NOT_A_SINGLE_VALUE.refuse();
            }
            throw value instanceof Node.Literal
                    ? BodyReason.NOT_TEXT.refuse()
                    : JsonRefusals.explain(text, type, model.converters());
        }
    }

    Key key(String text, TypeRef<?> type) {
        Class<?> raw = type.rawType();
        if (raw == String.class || raw == Object.class || model.isOpaque() || model.isCustom(raw)) {
            return new Key(text, text);
        }
        StringCodec spelling = model.spellingOf(type);
        StrictScalar scalar = model.scalarOf(raw);
        try {
            if (spelling != null) {
                Object key = required(spelling.read(text));
                if (spelling.isBuiltIn()) {
                    return new Key(
                            key, Objects.requireNonNullElse(providersForm(key).text(), text));
                }
                return new Key(key, carrier == null ? text : carrier.nameOf(key, text, spelling));
            } else if (scalar != null) {
                Object key = required(scalar.readText(text));
                return new Key(key, scalar.isLiteral() || key instanceof UUID ? key.toString() : text);
            }
            return new Key(isTriable(raw) ? required(tried(new Node.Text(text), type)) : text, text);
        } catch (ConversionException refusal) {
            throw BodyReason.ofKey(refusal);
        }
    }

    /** Refuses the digits of a second that a provider would drop. */
    void requireMilliseconds(String text, Class<?> type) {
        if ((type == Date.class || Calendar.class.isAssignableFrom(type))
                && BELOW_MILLISECONDS.matcher(text).find()) {
            throw JsonRefusals.explain(text, TypeRef.of(Date.class), model.converters());
        }
    }

    static boolean isTriable(Class<?> type) {
        return type.isEnum()
                || ABSTRACT_VALUES.contains(type)
                || (Types.isJdk(type) && !Modifier.isAbstract(type.getModifiers()));
    }

    private static Object required(@Nullable Object key) {
        if (key == null) {
            throw GeneralReason.REQUIRED.refuse();
        }
        return key;
    }

    private Node providersForm(Object value) {
        try (JsonParser parser = json.createParser(new StringReader(plain.toJson(List.of(value))))) {
            return ((Node.Items) Nodes.read(parser)).items().get(0);
        }
    }
}
