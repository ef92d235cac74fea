package dev.typebridge.internal.builtin.time.amount;

import dev.typebridge.internal.builtin.time.reason.AmountReason;
import dev.typebridge.internal.builtin.time.scan.Cursor;
import dev.typebridge.internal.builtin.time.scan.Folding;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits the text of an amount of time into a number for each unit. */
final class Terms {

    private static final String NUMBER = "(\\d++(?:[.,]\\d*+)?|(?<!\\p{L})\\.\\d++)";
    private static final Pattern ISO_TERM = Pattern.compile("([+-]?)" + NUMBER + "([ymwdhs])");
    private static final Pattern TERM =
            Pattern.compile(NUMBER + "[ -]?(\\p{IsLatin}++|[\\p{L}&&\\P{IsLatin}]++s?)\\.?(?!(?<=\\.)\\d)");
    private static final Pattern JOINT = Pattern.compile(",? ?(?:(?:and|und|et|y) )?(?=.)");
    private static final Pattern BARE_NUMBER = Pattern.compile(NUMBER + "$");
    private static final Pattern MINUTES_AFTER_HOURS = Pattern.compile("[0-5]\\d$");
    private static final Pattern CLOCK = Pattern.compile("(\\d++):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d++)?))?$");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final int LONGEST_NUMBER = 64;

    private final Map<AmountUnit, BigDecimal> amounts = new EnumMap<>(AmountUnit.class);
    private final Cursor cursor;
    private final boolean ofDays;
    private final boolean negative;
    private @Nullable AmountUnit last;

    private Terms(String text, boolean ofDays) {
        this.cursor = new Cursor(Folding.fold(text).strip(), 0);
        this.ofDays = ofDays;
        this.negative = !cursor.take("+") && cursor.take("-");
    }

    /**
     * Reads the text. A sign in front counts for all of it.
     *
     * @param ofDays whether a period is read, in which {@code m} stands for months
     * @param defaultUnit the unit of a bare number, if it has one
     */
    static Map<AmountUnit, BigDecimal> read(String text, boolean ofDays, @Nullable AmountUnit defaultUnit) {
        Budget.charge(Weights.LENIENT_READING + Weights.ofSearching(text.length()));
        Terms terms = new Terms(text, ofDays);
        if (terms.cursor.take("p")) {
            terms.readIso();
        } else if (!terms.readBare(defaultUnit) && !terms.readClock()) {
            terms.readWords();
            // Elasticsearch and Moment.js write months so.
            if (!ofDays && text.endsWith("M") && terms.amounts.keySet().equals(Set.of(AmountUnit.MINUTES))) {
                throw AmountReason.MINUTES_OR_MONTHS.refuse();
            }
        }
        return terms.amounts;
    }

    private void readIso() {
        boolean inTime = false;
        do {
            inTime = inTime || cursor.take("t");
            Matcher term = cursor.take(ISO_TERM);
            if (term == null) {
                throw unreadable();
            }
            AmountUnit unit = unit(term.group(3), !inTime);
            if (inTime != (unit.compareTo(AmountUnit.DAYS) > 0)) {
                throw unreadable();
            }
            BigDecimal amount = number(term.group(2));
            add(unit, term.group(1).equals("-") ? amount.negate() : amount);
        } while (!cursor.atEnd());
    }

    private boolean readBare(@Nullable AmountUnit defaultUnit) {
        Matcher bare = cursor.take(BARE_NUMBER);
        if (bare == null) {
            return false;
        }
        BigDecimal amount = typedNumber(bare.group(1));
        if (defaultUnit == null && amount.signum() != 0) {
            throw AmountReason.NEEDS_UNIT.refuse(ofDays ? "30d, 4w, 6mo" : "30s, 30m, 30h");
        }
        add(Objects.requireNonNullElse(defaultUnit, AmountUnit.DAYS), amount);
        return true;
    }

    private boolean readClock() {
        Matcher clock = ofDays ? null : cursor.take(CLOCK);
        if (clock == null) {
            return false;
        }
        if (clock.group(3) == null) {
            throw AmountReason.HOURS_OR_MINUTES.refuse();
        }
        add(AmountUnit.HOURS, number(clock.group(1)));
        add(AmountUnit.MINUTES, number(clock.group(2)));
        add(AmountUnit.SECONDS, number(clock.group(3)));
        return true;
    }

    private void readWords() {
        do {
            Matcher term = cursor.take(TERM);
            if (term != null) {
                boolean months = ofDays && (last == null || last == AmountUnit.YEARS);
                add(unit(term.group(2), months), typedNumber(term.group(1)));
            } else if (!readTail()) {
                throw unreadable();
            }
            cursor.take(JOINT);
        } while (!cursor.atEnd());
    }

    /** Reads the end of 1h30, or of 2 days 01:30:00. */
    private boolean readTail() {
        Matcher minutes = last == AmountUnit.HOURS ? cursor.take(MINUTES_AFTER_HOURS) : null;
        if (minutes != null) {
            add(AmountUnit.MINUTES, number(minutes.group()));
            return true;
        }
        // After a minus, Python and PostgreSQL mean the clock to count forwards, and others backwards.
        return last == AmountUnit.DAYS && !negative && readClock();
    }

    private AmountUnit unit(String name, boolean monthsForM) {
        AmountUnit unit = monthsForM && name.equals("m") ? AmountUnit.MONTHS : AmountUnit.named(name);
        if (unit == null) {
            throw unreadable();
        }
        return unit;
    }

    /** Units come once each and the largest first; anything else is more likely a slip than a sum. */
    private void add(AmountUnit unit, BigDecimal amount) {
        if (last != null && unit.compareTo(last) <= 0) {
            throw unreadable();
        }
        last = unit;
        amounts.put(unit, negative ? amount.negate() : amount);
    }

    private static BigDecimal typedNumber(String digits) {
        if (THOUSANDS.matcher(digits).matches()) {
            throw AmountReason.COMMA.refuse();
        }
        return number(digits);
    }

    private static BigDecimal number(String digits) {
        if (digits.length() > LONGEST_NUMBER) {
            throw AmountReason.TOO_LONG.refuse();
        }
        return new BigDecimal(digits.replace(',', '.'));
    }

    private Refusal unreadable() {
        return (ofDays ? AmountReason.NOT_A_PERIOD : AmountReason.NOT_A_DURATION).refuse();
    }
}
