package dev.foil.internal.output;

/** Writes numbers into a byte array without making a string. Each method returns the position after the last digit. */
final class Digits {
    static final int MAX_LENGTH = 32;

    private static final int SCALE = 10_000;

    private Digits() {}

    static int write(long number, byte[] bytes, int start) {
        int position = start;
        // Negative throughout, as Long.MIN_VALUE has no positive twin.
        long rest = number;
        if (rest < 0) {
            bytes[position++] = '-';
        } else {
            rest = -rest;
        }
        int end = position + 1;
        for (long shorter = rest / 10; shorter != 0; shorter /= 10) {
            end++;
        }
        for (int i = end - 1; i >= position; i--) {
            bytes[i] = (byte) ('0' - rest % 10);
            rest /= 10;
        }
        return end;
    }

    /**
     * Writes a double that has at most four decimals and that {@link Double#toString} prints without an exponent, and
     * gives -1 for any other. Such a decimal has at most 11 digits, so no shorter one stands for the same double.
     */
    static int writeShortDecimal(double number, byte[] bytes, int start) {
        double magnitude = Math.abs(number);
        long scaled = (long) (magnitude * SCALE + 0.5);
        if (!(magnitude >= 1e-3 && magnitude < 1e7) || (double) scaled / SCALE != magnitude) {
            return -1;
        }
        int position = start;
        if (number < 0) {
            bytes[position++] = '-';
        }
        position = write(scaled / SCALE, bytes, position);
        bytes[position++] = '.';
        int fraction = (int) (scaled % SCALE);
        do {
            fraction *= 10;
            bytes[position++] = (byte) ('0' + fraction / SCALE);
            fraction %= SCALE;
        } while (fraction != 0);
        return position;
    }
}
