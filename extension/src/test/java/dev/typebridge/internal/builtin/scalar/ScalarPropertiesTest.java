package dev.typebridge.internal.builtin.scalar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.MaskFormat;
import java.io.File;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ScalarPropertiesTest {

    private static final Converters CONVERTERS =
            Converters.builder().allowClassNames().build();
    private static final List<Class<?>> TYPES = List.of(
            Boolean.class,
            AtomicBoolean.class,
            Character.class,
            Thread.State.class,
            UUID.class,
            Locale.class,
            Currency.class,
            Charset.class,
            URI.class,
            URL.class,
            File.class,
            Path.class,
            Pattern.class,
            Properties.class,
            byte[].class,
            ByteBuffer.class,
            char[].class,
            Class.class);

    @Provide
    Arbitrary<String> awkwardText() {
        return Arbitraries.of(
                        "en",
                        "US",
                        "_",
                        "-",
                        "#",
                        "Hans",
                        "x",
                        "u",
                        ".",
                        "@",
                        " ",
                        "\n",
                        "\t",
                        "\\",
                        "=",
                        ":",
                        "/",
                        "http://",
                        "jar:",
                        "!",
                        "[",
                        "]",
                        "{",
                        "}",
                        "(",
                        ")",
                        "?",
                        "*",
                        "%",
                        "1",
                        "int",
                        "new",
                        "\0",
                        "\u00E9",
                        "\uFEFF",
                        "\u200E",
                        "\uD83D\uDE00")
                .list()
                .ofMaxSize(7)
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<Object> values() {
        Arbitrary<String> words =
                Arbitraries.strings().alpha().numeric().ofMinLength(1).ofMaxLength(8);
        return Arbitraries.oneOf(
                Arbitraries.of(true, false),
                Arbitraries.chars().all(),
                Arbitraries.of(Character.UnicodeScript.class),
                Combinators.combine(Arbitraries.longs(), Arbitraries.longs()).as(UUID::new),
                words.map(word -> URI.create("https://example.org/" + word + "?a=1,2")),
                words.map(word -> new File("a b", word)),
                Arbitraries.maps(awkwardText(), awkwardText()).ofMaxSize(4).map(entries -> {
                    Properties properties = new Properties();
                    properties.putAll(entries);
                    return properties;
                }),
                awkwardText().map(String::toCharArray),
                awkwardText().map(text -> text.getBytes(StandardCharsets.UTF_8)));
    }

    @Property(seed = "21")
    void aPrintedValueIsReadBack(@ForAll("values") Object value) {
        TypeRef<?> type = TypeRef.of(value.getClass());

        assertThat(CONVERTERS.convert(CONVERTERS.print(value, type), type)).isEqualTo(value);
    }

    @Property(seed = "22")
    void aUuidIsReadAsTheJdkReadsIt(@ForAll long high, @ForAll long low) {
        String text = new UUID(high, low).toString().toUpperCase(Locale.ROOT);

        assertThat(CONVERTERS.convert(text, UUID.class)).isEqualTo(UUID.fromString(text));
    }

    @Property(seed = "23", tries = 200)
    void aMaskedValueIsReadBack(@ForAll char anything, @ForAll byte number) {
        TypeRef<String> masked = new TypeRef<@MaskFormat("*(###)*") String>() {};
        String value = anything + String.valueOf(500 + number) + anything;

        assertThat(CONVERTERS.convert(CONVERTERS.print(value, masked), masked)).isEqualTo(value);
    }

    @Property(seed = "24", tries = 1_500)
    void anyTextIsRefusedWithItsOwnReasonOrPrintsAsTextThatIsStable(@ForAll("awkwardText") String text) {
        for (Class<?> type : TYPES) {
            TypeRef<?> declared = TypeRef.of(type);
            String printed;
            try {
                printed = CONVERTERS.print(CONVERTERS.convert(text, declared), declared);
            } catch (ConversionException refusal) {
                assertThat(refusal).hasNoCause();
                continue;
            }
            // Dropping a final slash or dot segment can leave white space at the end, which reading then drops.
            if (type != File.class && type != Path.class && type != URL.class) {
                assertThat(CONVERTERS.print(CONVERTERS.convert(printed, declared), declared))
                        .as("%s", type)
                        .isEqualTo(printed);
            }
        }
    }
}
