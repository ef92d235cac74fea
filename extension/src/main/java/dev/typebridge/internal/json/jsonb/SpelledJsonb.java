package dev.typebridge.internal.json.jsonb;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.BadDocument;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.json.Causes;
import dev.typebridge.internal.json.Spellings;
import jakarta.json.JsonReader;
import jakarta.json.JsonValue;
import jakarta.json.JsonWriter;
import jakarta.json.JsonWriterFactory;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.JsonbException;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A {@link Jsonb} that corrects the documents of another. JSON-B's own means would not do: a serializer for a date
 * overrides {@code @JsonbDateFormat}, breaks map keys, and stops at the first bad value without saying where it is.
 */
public final class SpelledJsonb implements Jsonb {

    private final Model model;
    private final Delegates delegates;
    private final JsonProvider json = JsonProvider.provider();
    private final JsonWriterFactory writers;
    private final boolean pretty;
    private final Charset charset;

    public SpelledJsonb(View converters, JsonbConfig config) {
        Map<String, Object> properties = Map.copyOf(config.getAsMap());
        this.model = new Model(new Spellings(converters), properties);
        this.delegates = new Delegates(model, properties);
        this.pretty = Objects.equals(properties.get(JsonbConfig.FORMATTING), true);
        this.writers = json.createWriterFactory(pretty ? Map.of(JsonGenerator.PRETTY_PRINTING, true) : Map.of());
        this.charset = Charset.forName((String) properties.getOrDefault(JsonbConfig.ENCODING, UTF_8.name()));
    }

    @Override
    public <T> T fromJson(String text, Class<T> type) {
        return fromJson(text, (Type) type);
    }

    @Override
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <T> T fromJson(String text, Type type) {
        return fromJson(new StringReader(text), type);
    }

    @Override
    public <T> T fromJson(Reader reader, Class<T> type) {
        return fromJson(reader, (Type) type);
    }

    @Override
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <T> T fromJson(Reader reader, Type type) {
        return read(() -> json.createParser(reader), type);
    }

    @Override
    public <T> T fromJson(InputStream stream, Class<T> type) {
        return fromJson(stream, (Type) type);
    }

    @Override
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <T> T fromJson(InputStream stream, Type type) {
        return read(
                () -> charset.equals(UTF_8)
                        ? json.createParser(stream)
                        : json.createParser(new InputStreamReader(stream, charset)),
                type);
    }

    @SuppressWarnings("TypeParameterUnusedInFormals")
    private <T> T read(Supplier<JsonParser> source, Type type) {
        JsonValue document = parse(source);
        TypeRef<?> target = TypeRef.of(type);
        Incoming incoming = new Incoming(model, delegates.plain(), json, false);
        JsonValue rewritten = incoming.rewrite(document, target, "");
        RuntimeException failure = null;
        if (!incoming.hasFaults()) {
            try {
                return delegates.of(target).fromJson(rewritten.toString(), type);
            } catch (JsonbException | IllegalArgumentException | DateTimeException e) {
                failure = e;
            }
        }
        // Only a bad document pays for trying each of the provider's own values alone.
        Incoming thorough = new Incoming(model, delegates.plain(), json, true);
        thorough.rewrite(document, target, "");
        if (failure != null && !thorough.hasFaults()) {
            throw failure;
        }
        throw (thorough.hasFaults() ? thorough : incoming).toException();
    }

    private static JsonValue parse(Supplier<JsonParser> source) {
        try (JsonParser parser = source.get()) {
            parser.next();
            return parser.getValue();
        } catch (RuntimeException e) {
            // Parsson reports too deep a nesting and too long a number with plain runtime exceptions.
            if (Causes.first(e, IOException.class).isPresent()) {
                throw new JsonbException("The document could not be read", e);
            }
            JsonbException malformed =
                    new JsonbException("The document is not JSON", BadDocument.of(BodyReason.MALFORMED.refuse()));
            malformed.addSuppressed(e);
            throw malformed;
        }
    }

    @Override
    public String toJson(Object value) {
        return toJson(value, value == null ? Object.class : value.getClass());
    }

    @Override
    public String toJson(Object value, Type type) {
        if (value == null) {
            return "null";
        }
        Jsonb provider = delegates.of(TypeRef.of(type));
        String text = type == value.getClass() ? provider.toJson(value) : provider.toJson(value, type);
        JsonValue document = parseOwn(text);
        JsonValue rewritten = new Outgoing(model, json).rewrite(document, value);
        if (!pretty && rewritten.equals(document)) {
            return text;
        }
        StringWriter out = new StringWriter();
        try (JsonWriter writer = writers.createWriter(out)) {
            writer.write(rewritten);
        }
        return out.toString();
    }

    private JsonValue parseOwn(String text) {
        try (JsonReader reader = json.createReader(new StringReader(text))) {
            return reader.readValue();
        }
    }

    @Override
    public void toJson(Object value, Writer writer) {
        write(toJson(value), writer);
    }

    @Override
    public void toJson(Object value, Type type, Writer writer) {
        write(toJson(value, type), writer);
    }

    @Override
    public void toJson(Object value, OutputStream stream) {
        toJson(value, new OutputStreamWriter(stream, charset));
    }

    @Override
    public void toJson(Object value, Type type, OutputStream stream) {
        toJson(value, type, new OutputStreamWriter(stream, charset));
    }

    private static void write(String text, Writer writer) {
        try {
            writer.write(text);
            writer.flush();
        } catch (IOException e) {
            throw new JsonbException("The document could not be written", e);
        }
    }

    @Override
    public void close() {
        delegates.close();
    }
}
