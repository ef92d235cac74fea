package dev.typebridge.benchmarks.job;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.NumberFormat;
import io.micronaut.core.convert.format.Format;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The texts of each conversion, and the JDK code that one would write for them. */
final class Conversions {

    private static final int INPUTS = 1_024;
    private static final String DAY = "dd.MM.yyyy";

    /** The types that take more than a class to describe. */
    record Declared(
            @DateTimeFormat(pattern = DAY)
            @org.springframework.format.annotation.DateTimeFormat(pattern = DAY)
            @Format(DAY)
            LocalDate day,

            @NumberFormat @org.springframework.format.annotation.NumberFormat
            BigDecimal amount,

            List<Integer> ids) {}

    private Conversions() {}

    static Conversion integer() {
        return plain(Integer.class, Conversions::anyInteger, Integer::valueOf);
    }

    static Conversion constant() {
        return plain(Status.class, Status::any, Status::valueOf);
    }

    static Conversion date() {
        return plain(LocalDate.class, random -> anyDate(random).toString(), LocalDate::parse);
    }

    static Conversion instant() {
        return plain(
                Instant.class,
                random -> Instant.ofEpochMilli(random.nextLong(2_000_000_000_000L))
                        .toString(),
                Instant::parse);
    }

    static Conversion uuid() {
        return plain(UUID.class, random -> new UUID(random.nextLong(), random.nextLong()).toString(), UUID::fromString);
    }

    static Conversion decimal() {
        return plain(BigDecimal.class, random -> anyAmount(random).toString(), BigDecimal::new);
    }

    static Conversion custom() {
        return plain(Sku.class, random -> (char) random.nextInt('A', 'Z') + "-" + anyInteger(random), Sku::read);
    }

    static Conversion pattern() {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(DAY, Locale.GERMANY);
        return declared(
                "day",
                Workload.draw(INPUTS, random -> format.format(anyDate(random))),
                text -> LocalDate.parse(text, format));
    }

    /** The hand-written code keeps its {@code DecimalFormat}, which only one thread may do. */
    static Conversion localized() {
        DecimalFormat format = new DecimalFormat("#,##0.00", DecimalFormatSymbols.getInstance(Locale.GERMANY));
        format.setParseBigDecimal(true);
        return declared(
                "amount",
                Workload.draw(INPUTS, random -> format.format(anyAmount(random))),
                text -> format.parse(text, new ParsePosition(0)));
    }

    static Conversion list(int items) {
        return declared(
                "ids",
                Workload.draw(items > 10 ? 8 : INPUTS, random -> anyIntegers(random, items)),
                Conversions::integers);
    }

    static List<Integer> integers(String text) {
        String[] items = text.split(",", -1);
        List<Integer> values = new ArrayList<>(items.length);
        for (String item : items) {
            values.add(Integer.valueOf(item));
        }
        return values;
    }

    static String anyInteger(Random random) {
        return Integer.toString(random.nextInt(1_000_000));
    }

    static String anyIntegers(Random random, int items) {
        return Stream.generate(() -> anyInteger(random)).limit(items).collect(Collectors.joining(","));
    }

    static LocalDate anyDate(Random random) {
        return LocalDate.ofEpochDay(random.nextInt(25_000));
    }

    static BigDecimal anyAmount(Random random) {
        return BigDecimal.valueOf(random.nextInt(10_000_000), 2);
    }

    static Conversion plain(Class<?> type, Function<Random, String> text, Function<String, Object> byHand) {
        return new Conversion(type, null, Workload.draw(INPUTS, text), byHand);
    }

    private static Conversion declared(String name, List<String> texts, Function<String, Object> byHand) {
        try {
            Field field = Declared.class.getDeclaredField(name);
            return new Conversion(field.getType(), field, texts, byHand);
        } catch (NoSuchFieldException e) {
            throw new IllegalArgumentException(name, e);
        }
    }
}
