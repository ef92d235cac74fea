package dev.typebridge.internal.message;

import dev.typebridge.ConversionException;
import dev.typebridge.TypeRef;
import java.lang.invoke.MethodType;
import java.text.ParseException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@link ConversionException} that Typebridge itself throws. It gathers detail on its way out: each converter that
 * it passes adds what only that one knows. So an instance belongs to one conversion and is never kept or shared.
 *
 * <p>It has no stack trace until it leaves the library, which keeps many bad values in one request cheap.
 */
public final class Refusal extends ConversionException {

    private static final long serialVersionUID = 1L;

    private transient Phrase phrase;
    private final transient List<Refusal> others = new ArrayList<>(0);
    private final transient List<Class<?>> types = new ArrayList<>(1);
    private transient @Nullable String ownMessage;
    private transient @Nullable Subject subject;
    private transient ApplicationMessages messages = ApplicationMessages.NONE;
    private transient String path = "";
    private transient boolean traced;
    private transient int omitted;
    private transient boolean otherBreaksLimit;

    private record Subject(@Nullable Object value, TypeRef<?> source, TypeRef<?> target) {}

    Refusal(String code, Phrase phrase, @Nullable Throwable cause) {
        super(code, code, cause);
        this.phrase = phrase;
    }

    /** Takes over an exception that an application threw. */
    public static Refusal of(ConversionException exception) {
        return exception instanceof Refusal refusal
                ? refusal
                : new Refusal(exception.code(), exception::reason, exception);
    }

    /** Refuses because of an exception whose text is not fit for clients. */
    public static Refusal because(Throwable cause) {
        return new Refusal(Code.INVALID.text(), GeneralReason.INVALID.phrase(), cause);
    }

    /** Tells whether an exception from an application's code means bad input. */
    public static boolean meansBadInput(Throwable exception) {
        return exception instanceof IllegalArgumentException
                || exception instanceof DateTimeException
                || exception instanceof ParseException;
    }

    /**
     * Names the value and its types. The innermost converter knows them best, so later calls only add their
     * target to those under which the application may have a text: an id that is no number is also no order id.
     */
    public Refusal about(@Nullable Object value, TypeRef<?> source, TypeRef<?> target, ApplicationMessages texts) {
        if (subject == null) {
            subject = new Subject(value, source, target);
            messages = texts;
        }
        if (path.isEmpty() || types.isEmpty()) {
            types.add(0, target.rawType());
        }
        return this;
    }

    /** Leaves it to the next converter to name the value and its types, where those named only stood in for them. */
    public Refusal withoutSubject() {
        subject = null;
        return this;
    }

    /** Puts an annotation's {@code message} in place of the reason, unless that is empty. */
    public Refusal saying(String message) {
        if (!message.isEmpty()) {
            ownMessage = message;
        }
        return this;
    }

    /** Offers a more helpful reason of the same code. It is sought only if the reason is read, which few of many are. */
    public Refusal unlessBetter(Supplier<Optional<Phrase>> better) {
        Phrase plain = phrase;
        phrase = locale -> better.get().orElse(plain).in(locale);
        return this;
    }

    /** Places this refusal, and those that travel with it, below a path. */
    public Refusal at(String outer) {
        path = PathWriter.join(outer, path);
        others.forEach(other -> other.path = PathWriter.join(outer, other.path));
        return this;
    }

    /** Places this refusal, and those that travel with it, at an index or a key. */
    public Refusal atElement(Object position) {
        return at(PathWriter.position("", position));
    }

    /**
     * Lets the refusal of another element of the same container travel with this one.
     *
     * @param mostKept how many may be kept in all; the rest are only counted
     */
    public Refusal and(Refusal other, int mostKept) {
        int room = Math.max(0, mostKept - 1 - others.size());
        int kept = Math.min(room, 1 + other.others.size());
        if (kept > 0) {
            others.addAll(other.all().subList(0, kept));
        }
        omitted += other.count() - kept;
        otherBreaksLimit |= other.breaksLimit();
        other.others.clear();
        other.omitted = 0;
        return this;
    }

    /** Counts refusals of further elements that were not kept. */
    public void omit(int count) {
        omitted += count;
    }

    /** Counts this refusal and those that travel with it, kept or not. */
    public int count() {
        return 1 + others.size() + omitted;
    }

    /** Tells whether this refusal, or one that travels with it, has the code {@code limit}. */
    public boolean breaksLimit() {
        return otherBreaksLimit || code().equals(Code.LIMIT.text());
    }

    /** Gives this refusal and those that were kept with it, in order. */
    public List<Refusal> all() {
        List<Refusal> all = new ArrayList<>(others.size() + 1);
        all.add(this);
        all.addAll(others);
        return all;
    }

    /** Gives the refused value, which is the element where a container was converted. */
    public @Nullable Object value() {
        return subject == null ? null : subject.value();
    }

    /** Readies this refusal to be thrown at an application's code. */
    public Refusal withStackTrace() {
        traced = true;
        fillInStackTrace();
        return this;
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // The point is to do nothing.
    public Throwable fillInStackTrace() {
        return traced ? super.fillInStackTrace() : this;
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public String reason(Locale locale) {
        return reason(locale, List.of());
    }

    /** Gives the reason, for a value known under these names, the most specific first. */
    public String reason(Locale locale, List<String> names) {
        if (ownMessage != null) {
            return messages.expand(ownMessage, locale);
        }
        List<String> keys = new ArrayList<>();
        names.forEach(name -> keys.add(code() + "." + name));
        for (Class<?> type : types) {
            Class<?> boxed = MethodType.methodType(type).wrap().returnType();
            Stream.of(type.getName(), type.getSimpleName(), boxed.getName(), boxed.getSimpleName())
                    .forEach(name -> keys.add(code() + "." + name));
        }
        keys.add(code());
        return messages.find(keys, locale).orElseGet(() -> messages.expand(phrase.in(locale), locale));
    }

    @Override
    public String getMessage() {
        String reason = reason(Locale.ENGLISH).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
        if (subject == null) {
            return reason;
        }
        return "Cannot convert " + Excerpt.of(subject.value()) + (path.isEmpty() ? "" : " at " + Excerpt.escape(path))
                + " from " + subject.source() + " to " + subject.target() + ": " + reason
                + (count() == 1 ? "" : " (and " + (count() - 1) + " more)");
    }

    /** Shows the public type in a stack trace, since that is the one to catch. */
    @Override
    @SuppressWarnings("OverrideThrowableToString")
    public String toString() {
        return ConversionException.class.getName() + ": " + getMessage();
    }

    /** Phrases and types cannot be serialized, so a plain exception goes in this one's place. */
    private Object writeReplace() {
        ConversionException plain = new ConversionException(code(), reason(Locale.ENGLISH), getCause());
        plain.setStackTrace(getStackTrace());
        return plain;
    }
}
