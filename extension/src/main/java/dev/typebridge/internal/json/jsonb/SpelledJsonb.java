package dev.typebridge.internal.json.jsonb;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.ConversionException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.BadDocument;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.type.Causes;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.JsonbException;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A {@link Jsonb} that corrects the documents of another. JSON-B's own means would not do: a serializer for a date
 * overrides {@code @JsonbDateFormat}, breaks map keys, and stops at the first bad value without saying where it is.
 */
public final class SpelledJsonb implements Jsonb {

    private final JsonbModel model;
    private final ProviderInstances delegates;
    private final JsonProvider json = JsonProvider.provider();
    private final boolean pretty;
    private final Charset charset;

    public SpelledJsonb(DefaultConverters converters, JsonbConfig config) {
        Map<String, Object> properties = new HashMap<>(config.getAsMap());
        this.model = new JsonbModel(new StringCodecs(converters), properties, Naming.of(properties));
        this.delegates = new ProviderInstances(model, properties);
        this.pretty = Objects.equals(properties.get(JsonbConfig.FORMATTING), true);
        this.charset = Charset.forName((String) properties.getOrDefault(JsonbConfig.ENCODING, UTF_8.name()));
    }

    private SpelledJsonb(JsonbModel model, Jsonb original) {
        this.model = model;
        this.delegates = new ProviderInstances(model, original);
        this.pretty = false;
        this.charset = UTF_8;
    }

    /** Stands before an instance whose configuration is unknown, and so only refuses what it would misread. */
    public static SpelledJsonb checking(DefaultConverters converters, Jsonb original) {
        return new SpelledJsonb(new JsonbModel(new StringCodecs(converters), Map.of(), Naming.UNKNOWN), original);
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
        Node document = parse(source);
        TypeRef<?> target = TypeRef.of(type);
        LeafReader leaves = delegates.leaves(json);
        IncomingDocument incoming = new IncomingDocument(leaves, null);
        Node rewritten = incoming.rewrite(document, target);
        RuntimeException failure = null;
        if (!incoming.hasFaults()) {
            try {
                return delegates.of(target).fromJson(Nodes.write(rewritten, false), type);
            } catch (RuntimeException e) {
                failure = e;
            }
        }
        // Only a bad document pays for trying each of the provider's own values alone.
        IncomingDocument thorough = new IncomingDocument(leaves, delegates);
        thorough.rewrite(document, target);
        if (failure != null && !thorough.hasFaults()) {
            throw failure;
        }
        throw (thorough.hasFaults() ? thorough : incoming).toException();
    }

    private static Node parse(Supplier<JsonParser> source) {
        try (JsonParser parser = source.get()) {
            return Nodes.read(parser);
        } catch (RuntimeException e) {
            // Parsson reports too deep a nesting and too long a number with plain runtime exceptions.
            if (Causes.first(e, IOException.class).isPresent()) {
                throw new JsonbException("The document could not be read", e);
            }
            ConversionException refusal = e instanceof ConversionException ours ? ours : BodyReason.MALFORMED.refuse();
            JsonbException malformed = new JsonbException("The document is not JSON", new BadDocument(refusal));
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
        if (model.isOpaque()) {
            return text;
        }
        Node document = treeOf(text);
        Node rewritten = new OutgoingDocument(model, part -> treeOf(provider.toJson(part)))
                .rewrite(document, value, Formats.NONE);
        return rewritten.equals(document) ? text : Nodes.write(rewritten, pretty);
    }

    private Node treeOf(String written) {
        try (JsonParser parser = json.createParser(new StringReader(written))) {
            return Nodes.read(parser);
        } catch (ConversionException tooDeep) {
            throw new JsonbException("The value " + tooDeep.reason(Locale.ENGLISH), null);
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
