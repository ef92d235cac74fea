package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.internal.builtin.time.zone.Abbreviation;
import dev.typebridge.internal.builtin.time.zone.LocalizedZoneNames;
import dev.typebridge.internal.builtin.time.zone.Offsets;
import dev.typebridge.internal.builtin.time.zone.Zones;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the tokens of a pattern into what reads them. */
final class PatternElements {

    private static final Pattern ZONE_ID = Pattern.compile("[a-z][a-z\\d/_+:-]{0,63}");
    private static final Pattern LETTERS = Pattern.compile("[a-z]{2,5}(?![a-z])");

    private final List<Token> tokens;
    private final Locale locale;
    private final boolean commasAreFree;
    private int next;

    private PatternElements(DatePattern pattern, Locale locale) {
        this.tokens = pattern.tokens();
        this.commasAreFree = pattern.isOfLocale();
        this.locale = locale;
    }

    static Element compile(DatePattern pattern, Locale locale) {
        return new PatternElements(pattern, locale).section();
    }

    private Element section() {
        List<Element> elements = new ArrayList<>();
        while (next < tokens.size()) {
            int index = next++;
            if (tokens.get(index).symbol() == ']') {
                break;
            }
            elements.add(element(index));
        }
        return Element.sequence(elements);
    }

    private Element element(int index) {
        Token token = tokens.get(index);
        if (token.isNumber()) {
            return NumberElements.of(tokens, index, WeekFields.of(locale));
        }
        return switch (token.symbol()) {
            case '[' -> optional(section());
            case 'p' -> optional(reading -> reading.cursor.take(" "));
            case Token.LITERAL -> literal(index);
            case 'X', 'x', 'Z', 'O' -> PatternElements::readOffset;
            case 'V' -> PatternElements::readZoneId;
            case 'z', 'v' -> zoneName(LocalizedZoneNames.of(locale));
            default -> Names.element(token, locale, following(index).text().startsWith("."));
        };
    }

    private static Element optional(Element section) {
        return reading -> {
            reading.attempt(section);
            return true;
        };
    }

    private Token following(int index) {
        return index + 1 < tokens.size() ? tokens.get(index + 1) : new Token(Token.LITERAL, "");
    }

    /** Text comes without space around it, and the space before AM or PM is that element's to take or to miss. */
    private Element literal(int index) {
        String text = tokens.get(index).text();
        boolean last = index == tokens.size() - 1;
        text = index == 0 ? text.stripLeading() : text;
        String expected = last || following(index).isOneOf("aB") ? text.stripTrailing() : text;
        if (commasAreFree && (expected.equals(" ") || expected.equals(", "))) {
            return reading -> reading.cursor.take(", ") || reading.cursor.take(" ");
        }
        return reading -> reading.cursor.take(expected);
    }

    private static boolean readOffset(ParseContext reading) {
        reading.offset = Offsets.take(reading.cursor, true);
        return reading.offset != null;
    }

    private static boolean readZoneId(ParseContext reading) {
        int start = reading.cursor.position();
        Matcher id = reading.cursor.take(ZONE_ID);
        reading.region = id == null ? null : Zones.find(id.group());
        if (reading.region == null) {
            reading.cursor.moveTo(start);
            reading.region = Offsets.take(reading.cursor, true);
        }
        return reading.region != null;
    }

    private static Element zoneName(LocalizedZoneNames names) {
        return reading -> {
            reading.zoneName = names.take(reading.cursor);
            if (reading.zoneName != null || readZoneId(reading)) {
                return true;
            }
            Matcher word = reading.cursor.take(LETTERS);
            reading.zoneName = word == null ? null : new Abbreviation(word.group(), false);
            return word != null && Abbreviation.isKnown(word.group());
        };
    }
}
