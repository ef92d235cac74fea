package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.KeyDeserializer;
import dev.typebridge.ConversionException;
import dev.typebridge.internal.json.BodyReason;
import java.io.IOException;
import java.util.Date;
import java.util.function.Consumer;

/** Stands before Jackson's reader of a key that is a {@code Date} or a {@code Calendar}, which rolls a day over. */
final class DateKeyReader extends KeyDeserializer {

    private final Consumer<String> check = TimeReader.isoCheckFor(Date.class);
    private final KeyDeserializer jacksons;

    DateKeyReader(KeyDeserializer jacksons) {
        this.jacksons = jacksons;
    }

    @Override
    public Object deserializeKey(String text, DeserializationContext context) throws IOException {
        try {
            // A mapper may write its keys as milliseconds.
            if (text.lastIndexOf('-') > 0) {
                check.accept(text);
            }
        } catch (ConversionException refusal) {
            throw TextReader.refuse(context.getParser(), BodyReason.ofKey(refusal));
        }
        return jacksons.deserializeKey(text, context);
    }
}
