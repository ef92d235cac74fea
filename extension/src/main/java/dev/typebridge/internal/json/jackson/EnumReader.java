package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import dev.typebridge.internal.json.BodyReason;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses a number for an enum, which Jackson would take for the position of a constant, counted from zero. */
@SuppressWarnings("serial") // Converters are not serializable.
final class EnumReader extends DelegatingDeserializer {

    private final boolean hasPlainNames;

    EnumReader(JsonDeserializer<?> jacksons) {
        super(jacksons);
        this.hasPlainNames = Stream.of(handledType().getDeclaredFields())
                        .flatMap(EnumReader::givenNames)
                        .noneMatch(EnumReader::isDigits)
                && Stream.of(handledType().getEnumConstants()).noneMatch(constant -> isDigits(constant.toString()));
    }

    private static Stream<String> givenNames(Field constant) {
        return Stream.concat(
                Stream.ofNullable(constant.getAnnotation(JsonProperty.class)).map(JsonProperty::value),
                Stream.ofNullable(constant.getAnnotation(JsonAlias.class)).flatMap(alias -> Stream.of(alias.value())));
    }

    private static boolean isDigits(String text) {
        return !text.isBlank() && text.strip().chars().allMatch(c -> c >= '0' && c <= '9');
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> jacksons) {
        return new EnumReader(jacksons);
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        JsonDeserializer<?> both = super.createContextual(context, property);
        JsonFormat.Shape shape =
                findFormatOverrides(context, property, handledType()).getShape();
        return shape.isNumeric() || shape == JsonFormat.Shape.ARRAY ? both.getDelegatee() : both;
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        if (SingleValueArrays.mayBeAt(in, context)) {
            return SingleValueArrays.read(in, context, this, array -> super.deserialize(array, context));
        }
        if (in.currentToken().isNumeric()) {
            throw TextReader.refuse(in, BodyReason.NOT_TEXT.refuse());
        }
        if (hasPlainNames && in.hasToken(JsonToken.VALUE_STRING) && isDigits(in.getText())) {
            return context.handleWeirdStringValue(handledType(), in.getText(), "not the name of a constant");
        }
        return super.deserialize(in, context);
    }
}
