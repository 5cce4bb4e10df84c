package dev.foil.internal.output;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Encodes chars as UTF-8, replacing some ASCII characters on the way. */
final class Utf8 {
    /** Per ASCII character: 0, or its replacement's bytes with their count in the top byte. */
    static final long[] NO_ESCAPES = new long[128];

    static final long[] HTML_ESCAPES = new long[128];

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    static {
        HTML_ESCAPES['&'] = pack("&amp;");
        HTML_ESCAPES['<'] = pack("&lt;");
        HTML_ESCAPES['>'] = pack("&gt;");
        HTML_ESCAPES['"'] = pack("&quot;");
        HTML_ESCAPES['\''] = pack("&#039;");
    }

    private Utf8() {}

    /** Returns the position after the last byte. The array must have room for the worst case, and 8 bytes more. */
    static int encode(String text, int from, int to, long[] escapes, byte[] bytes, int start) {
        int position = start;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                long escape = escapes[c];
                if (escape == 0) {
                    bytes[position++] = (byte) c;
                } else {
                    LONGS.set(bytes, position, escape);
                    position += (int) (escape >>> 56);
                }
            } else if (c < 0x800) {
                bytes[position++] = (byte) (0xC0 | c >> 6);
                bytes[position++] = (byte) (0x80 | (c & 0x3F));
            } else if (!Character.isSurrogate(c)) {
                bytes[position++] = (byte) (0xE0 | c >> 12);
                bytes[position++] = (byte) (0x80 | (c >> 6 & 0x3F));
                bytes[position++] = (byte) (0x80 | (c & 0x3F));
            } else if (Character.isHighSurrogate(c) && i + 1 < to && Character.isLowSurrogate(text.charAt(i + 1))) {
                position = encodeSupplementary(Character.toCodePoint(c, text.charAt(++i)), bytes, position);
            } else {
                // Half a surrogate pair has no encoding. The JDK writes the same.
                bytes[position++] = '?';
            }
        }
        return position;
    }

    private static int encodeSupplementary(int codePoint, byte[] bytes, int position) {
        bytes[position] = (byte) (0xF0 | codePoint >> 18);
        bytes[position + 1] = (byte) (0x80 | (codePoint >> 12 & 0x3F));
        bytes[position + 2] = (byte) (0x80 | (codePoint >> 6 & 0x3F));
        bytes[position + 3] = (byte) (0x80 | (codePoint & 0x3F));
        return position + 4;
    }

    private static long pack(String entity) {
        long packed = (long) entity.length() << 56;
        for (int i = 0; i < entity.length(); i++) {
            packed |= (long) entity.charAt(i) << (8 * i);
        }
        return packed;
    }
}
