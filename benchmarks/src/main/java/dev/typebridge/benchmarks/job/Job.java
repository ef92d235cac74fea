package dev.typebridge.benchmarks.job;

import static dev.typebridge.benchmarks.job.Contender.HAND;
import static dev.typebridge.benchmarks.job.Contender.MICRONAUT;
import static dev.typebridge.benchmarks.job.Contender.RESOLVED;
import static dev.typebridge.benchmarks.job.Contender.SPRING;
import static dev.typebridge.benchmarks.job.Contender.TYPEBRIDGE;

import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Everything that is timed. */
public enum Job {
    INTEGER("Integer", Kind.CONVERSION),
    ENUM("Enum", Kind.CONVERSION),
    DATE("ISO LocalDate", Kind.CONVERSION),
    INSTANT("ISO Instant", Kind.CONVERSION),
    UUID("UUID", Kind.CONVERSION),
    DECIMAL("BigDecimal", Kind.CONVERSION),
    PATTERN("Date pattern", Kind.CONVERSION),
    LOCALIZED("German number", Kind.CONVERSION),
    CUSTOM("Application's converter", Kind.CONVERSION),
    LIST("List of 10 integers", Kind.CONVERSION),
    REFUSED("Refused integer", Kind.CONVERSION),
    BEAN("Bean, 10 keys", Kind.BINDING),
    RECORD("Record, 10 keys", Kind.BINDING),
    FORM("Form, 100 rows", Kind.BINDING),
    FORM_UNORDERED("Form, 100 rows, keys in no order", Kind.BINDING),
    TRIED("Refused integer, by `tryConvert`", Kind.OTHER),
    FORM_333("Form, 999 keys", Kind.OTHER),
    FORM_3330("Form, 9,990 keys", Kind.OTHER),
    LIST_1000("List of 1,000 integers", Kind.OTHER),
    LIST_10000("List of 10,000 integers", Kind.OTHER);

    /** Decides who takes part, and which targets apply. */
    public enum Kind {
        CONVERSION,
        BINDING,
        /** Has no ratio of its own. */
        OTHER
    }

    private final String title;
    private final Kind kind;

    Job(String title, Kind kind) {
        this.title = title;
        this.kind = kind;
    }

    public String title() {
        return title;
    }

    public Kind kind() {
        return kind;
    }

    /** Micronaut's conversion service neither binds paths nor reads the numbers of a locale. */
    public List<Contender> contenders() {
        return switch (kind) {
            case CONVERSION ->
                this == LOCALIZED
                        ? List.of(HAND, RESOLVED, TYPEBRIDGE, SPRING)
                        : List.of(HAND, RESOLVED, TYPEBRIDGE, MICRONAUT, SPRING);
            case BINDING -> List.of(HAND, TYPEBRIDGE, SPRING);
            case OTHER -> List.of(HAND, TYPEBRIDGE);
        };
    }

    public Workload workload() {
        return switch (this) {
            case INTEGER -> Conversions.integer();
            case ENUM -> Conversions.constant();
            case DATE -> Conversions.date();
            case INSTANT -> Conversions.instant();
            case UUID -> Conversions.uuid();
            case DECIMAL -> Conversions.decimal();
            case PATTERN -> Conversions.pattern();
            case LOCALIZED -> Conversions.localized();
            case CUSTOM -> Conversions.custom();
            case LIST -> Conversions.list(10);
            case REFUSED -> new Refusals(false);
            case TRIED -> new Refusals(true);
            case BEAN -> Orders.bean();
            case RECORD -> Orders.record();
            case FORM -> Sheet.of(100);
            case FORM_UNORDERED -> Sheet.unordered(100);
            case FORM_333 -> Sheet.of(333);
            case FORM_3330 -> Sheet.of(3_330);
            case LIST_1000 -> Conversions.list(1_000);
            case LIST_10000 -> Conversions.list(10_000);
        };
    }

    /** Throws unless every contender gives what hand-written code gives, for every input. */
    public void requireAgreement() {
        Workload workload = workload();
        Function<Object, @Nullable Object> reference = workload.prepare(HAND);
        for (Contender contender : contenders()) {
            Function<Object, @Nullable Object> work = workload.prepare(contender);
            for (Object input : workload.inputs()) {
                Object expected = reference.apply(input);
                Object actual = work.apply(input);
                if (expected == null || !expected.equals(actual)) {
                    throw new IllegalStateException(title + ": " + contender.title() + " reads " + input + " as "
                            + actual + ", not as " + expected);
                }
            }
        }
    }
}
