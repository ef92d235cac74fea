package dev.typebridge.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.Excerpt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Converts text. The first byte of an input chooses the declaration, the second the locale. */
final class Texts implements Subject {

    private static final List<Locale> LOCALES = Stream.of(
                    "en-US", "de-DE", "fr-FR", "de-CH", "ar-EG", "hi-IN", "zh-CN", "es-ES")
            .map(Locale::forLanguageTag)
            .toList();
    private static final List<Converters> CONVERTERS = LOCALES.stream()
            .map(Converters.defaults().withZone(ZoneId.of("Europe/Berlin"))::withLocale)
            .toList();

    private final List<TypeRef<?>> types;
    private final List<String> tables;
    private final SmallBudget small = new SmallBudget();

    Texts(Class<? extends Record> declarations, String... tables) {
        this.types = Stream.of(declarations.getRecordComponents())
                .<TypeRef<?>>map(TypeRef::of)
                .toList();
        this.tables = List.of(tables);
    }

    @Override
    public void check(byte[] input) {
        if (input.length < 2) {
            return;
        }
        TypeRef<?> type = types.get(Byte.toUnsignedInt(input[0]) % types.size());
        int locale = Byte.toUnsignedInt(input[1]) % LOCALES.size();
        String text = new String(input, 2, input.length - 2, UTF_8);
        try {
            check(text, type, locale);
            small.checkText(text, type);
        } catch (RuntimeException e) {
            throw new AssertionError(type + " in " + LOCALES.get(locale) + " from " + Excerpt.of(text), e);
        }
    }

    private static void check(String text, TypeRef<?> type, int locale) {
        Converters converters = CONVERTERS.get(locale);
        Object value;
        try {
            value = converters.convert(text, type);
        } catch (ConversionException refusal) {
            Subject.requireOneLine(refusal.reason(LOCALES.get(locale)));
            Subject.requireOneLine(refusal.getMessage());
            return;
        }
        if (value != null) {
            readBack(value, converters.print(value, type), type, converters);
        }
    }

    private static void readBack(Object value, String printed, TypeRef<?> type, Converters converters) {
        Object again;
        try {
            again = converters.convert(printed, type);
        } catch (ConversionException refusal) {
            // Written out in full, 1e1000 has more digits than may be sent.
            if (refusal.code().equals("limit")) {
                return;
            }
            throw refusal;
        }
        // A format may round.
        Subject.require(
                !type.annotations().isEmpty()
                        || Objects.deepEquals(value, again)
                        || converters.print(again, type).equals(printed),
                () -> type + ": " + value + " is printed as " + printed + ", which is read as " + again);
    }

    /** Pairs each input of the text tables with the declarations of its row's type. */
    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (String table : tables) {
            for (String row : Files.readAllLines(Path.of("src/test/resources/text", table + ".tsv"))) {
                String[] cells = row.split("\t", -1);
                for (int i = 0; i < types.size() && cells.length > 2; i++) {
                    if (cells[0].contains(types.get(i).rawType().getSimpleName())) {
                        int locale = Math.max(0, LOCALES.indexOf(Locale.forLanguageTag(cells[1])));
                        seeds.add((Character.toString(i) + Character.toString(locale) + cells[2]).getBytes(UTF_8));
                    }
                }
            }
        }
        return seeds;
    }
}
