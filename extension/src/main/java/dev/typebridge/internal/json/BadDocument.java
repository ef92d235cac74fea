package dev.typebridge.internal.json;

import dev.typebridge.ConversionException;
import dev.typebridge.internal.message.Refusal;
import java.util.List;
import java.util.Locale;

/** The mistakes that Typebridge found in a JSON document. It travels as a cause of the JSON library's exception. */
public final class BadDocument extends ConversionException {

    private static final long serialVersionUID = 1L;

    private final transient List<JsonFault> faults;
    private final int omitted;
    private final String path;

    public BadDocument(List<JsonFault> faults, int omitted) {
        super(
                faults.get(0).refusal().code(),
                faults.get(0).refusal().reason(Locale.ENGLISH),
                faults.get(0).refusal());
        this.faults = List.copyOf(faults);
        this.omitted = omitted;
        this.path = faults.get(0).path();
    }

    /** For a value whose place only the JSON library knows. */
    public static BadDocument of(ConversionException refusal) {
        return new BadDocument(List.of(new JsonFault("", Refusal.of(refusal))), 0);
    }

    public List<JsonFault> faults() {
        return faults;
    }

    public int omitted() {
        return omitted;
    }

    @Override
    public String path() {
        return path;
    }
}
