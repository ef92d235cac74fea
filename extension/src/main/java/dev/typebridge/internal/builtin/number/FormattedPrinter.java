package dev.typebridge.internal.builtin.number;

import dev.typebridge.Converter;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Whitespace;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.FieldPosition;

/** Prints a number in a {@link NumberLayout}. A style keeps every digit, where the JDK's own formats would round. */
record FormattedPrinter(NumberLayout layout, Limits limits) implements Converter<Number, String> {

    @Override
    public String convert(Number number) {
        Number value = Decimals.standard(number);
        boolean binary = value instanceof Double || value instanceof Float;
        if (binary && !Double.isFinite(value.doubleValue())) {
            return value.toString().replace("Infinity", "\u221E");
        }
        BigDecimal decimal = Decimals.of(value);
        if (Math.abs((long) decimal.scale()) > (long) limits.digits() + limits.exponent()) {
            throw NumberReason.EXPONENT.refuse(limits.exponent());
        }
        DecimalFormat format = (DecimalFormat) layout.template().clone();
        if (layout.style() != null) {
            // The zeros that end a BigDecimal are part of it; those of a double or a percentage are an accident.
            boolean keepsZeros = !binary && format.getMultiplier() == 1;
            format.setMaximumFractionDigits(Integer.MAX_VALUE);
            format.setMinimumFractionDigits(
                    Math.max(format.getMinimumFractionDigits(), keepsZeros ? decimal.scale() : 0));
        }
        return Whitespace.strip(grouped(format, binary && decimal.signum() == 0 ? value : decimal));
    }

    /** Gives a number in this layout, to show people what to write. */
    String example(NumberType type) {
        if (layout.template().getMultiplier() > 1) {
            return convert(type.isWhole() ? BigDecimal.ONE : new BigDecimal("0.125"));
        }
        boolean whole = type.isWhole()
                || (layout.currency() != null && layout.template().getMaximumFractionDigits() == 0);
        return convert(new BigDecimal(type == NumberType.BYTE ? "12" : whole ? "1234" : "1234.5"));
    }

    /** The JDK knows only groups of one size. */
    @SuppressWarnings("JdkObsolete") // DecimalFormat writes only to a StringBuffer.
    private String grouped(DecimalFormat format, Number value) {
        int size = format.getGroupingSize();
        if (!format.isGroupingUsed() || size == 0 || size == layout.higherGroupSize()) {
            return format.format(value);
        }
        format.setGroupingUsed(false);
        FieldPosition whole = new FieldPosition(java.text.NumberFormat.INTEGER_FIELD);
        StringBuffer text = format.format(value, new StringBuffer(), whole);
        for (int at = whole.getEndIndex() - size; at > whole.getBeginIndex(); at -= layout.higherGroupSize()) {
            text.insert(at, layout.groupingSeparator());
        }
        return text.toString();
    }
}
