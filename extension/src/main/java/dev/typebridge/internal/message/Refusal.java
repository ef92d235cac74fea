package dev.typebridge.internal.message;

import dev.typebridge.ConversionException;
import dev.typebridge.TypeRef;
import java.lang.invoke.MethodType;
import java.text.ParseException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

    private final transient Phrase phrase;
    private final transient List<Refusal> others = new ArrayList<>(0);
    private final transient List<Class<?>> types = new ArrayList<>(1);
    private transient @Nullable String ownMessage;
    private transient @Nullable Subject subject;
    private transient ApplicationMessages messages = ApplicationMessages.NONE;
    private transient String path = "";
    private transient boolean traced;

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

    /** Places this refusal, and those that travel with it, at a position such as {@code [1]} of a container. */
    public Refusal at(String position) {
        prepend(position);
        others.forEach(other -> other.prepend(position));
        return this;
    }

    /** A path that starts with a member's name needs a dot before it. */
    private void prepend(String position) {
        path = position.isEmpty() || path.isEmpty() || path.startsWith("[") ? position + path : position + "." + path;
    }

    /** Lets the refusal of another element of the same container travel with this one. */
    public Refusal and(Refusal other) {
        others.addAll(other.all());
        other.others.clear();
        return this;
    }

    /** Gives this refusal and those that travel with it, in order. */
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
                + (others.isEmpty() ? "" : " (and " + others.size() + " more)");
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
