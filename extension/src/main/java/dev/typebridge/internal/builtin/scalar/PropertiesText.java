package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.Converter;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.text.Whitespace;
import java.io.IOException;
import java.io.StringReader;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads and prints the text of a properties file. As for other maps, blank text is an empty one. */
record PropertiesText(Limits limits) implements Converter<String, Properties>, ConverterTraits {

    @Override
    public Commas commas() {
        return Commas.BELONG;
    }

    @Override
    public Properties convert(String text) {
        if (text.length() > limits.text()) {
            throw GeneralReason.TEXT_TOO_LONG.refuse(limits.text());
        }
        Budget.charge(Weights.ofParsing(text.length()));
        Properties properties = new Properties();
        if (Whitespace.isBlank(text)) {
            return properties;
        }
        // Loading takes buffers of several kilobytes.
        Budget.charge(Weights.TABLE);
        try {
            new Collector(properties).load(new StringReader(text.startsWith("\uFEFF") ? text.substring(1) : text));
        } catch (IOException | IllegalArgumentException badEscape) {
            Budget.charge(Weights.STACK_TRACE);
            throw ScalarReason.NOT_PROPERTIES.refuse();
        }
        return properties;
    }

    /** Unlike {@link Properties#store}, writes no time of day and always the same order. */
    static String print(Properties properties) {
        Map<String, String> sorted = new TreeMap<>();
        properties.stringPropertyNames().forEach(key -> sorted.put(key, properties.getProperty(key, "")));
        properties.forEach((key, value) -> sorted.put(key.toString(), value.toString()));
        return sorted.entrySet().stream()
                .map(entry -> escape(entry.getKey(), " =:#!\uFEFF") + "=" + escape(entry.getValue(), ""))
                .collect(Collectors.joining("\n"));
    }

    private static String escape(String text, String special) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int control = "\t\n\f\r".indexOf(c);
            if (control >= 0 || c == '\\' || (c == ' ' && i == 0) || special.indexOf(c) >= 0) {
                escaped.append('\\');
            }
            escaped.append(control >= 0 ? "tnfr".charAt(control) : c);
        }
        return escaped.toString();
    }

    /** Sees each line as it is loaded, where plain properties would let the last of two values win. */
    private static final class Collector extends Properties {

        private static final long serialVersionUID = 1L;

        private final Properties target;

        Collector(Properties target) {
            this.target = target;
        }

        @Override
        public synchronized @Nullable Object put(Object key, Object value) {
            Budget.charge(1);
            Object earlier = target.put(key, value);
            if (earlier != null && !earlier.equals(value)) {
                throw ScalarReason.REPEATED_KEY.refuse();
            }
            return earlier;
        }
    }
}
