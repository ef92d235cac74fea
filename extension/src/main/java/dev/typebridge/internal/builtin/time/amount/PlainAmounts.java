package dev.typebridge.internal.builtin.time.amount;

/** The fast path for amounts such as PT1H30M and P1Y2M: up to three small whole numbers, packed into one long. */
final class PlainAmounts {

    static final long NONE = -1;

    private static final int BITS = 21;
    private static final int LARGEST = (1 << BITS) - 1;

    private PlainAmounts() {}

    /**
     * Reads the text from a position on, or gives {@link #NONE}.
     *
     * @param units the three letters, in the order in which they may come
     */
    static long read(String text, int start, String units) {
        long packed = 0;
        long number = -1;
        int lastUnit = -1;
        for (int i = start; i < text.length() && number <= LARGEST; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                number = Math.max(number, 0) * 10 + (c - '0');
                continue;
            }
            int unit = units.indexOf(c);
            if (unit <= lastUnit || number < 0) {
                return NONE;
            }
            packed |= number << (BITS * unit);
            number = -1;
            lastUnit = unit;
        }
        return lastUnit >= 0 && number < 0 ? packed : NONE;
    }

    /** Gives the number before one of the three letters, or 0. */
    static int number(long packed, int unit) {
        return (int) (packed >>> (BITS * unit)) & LARGEST;
    }
}
