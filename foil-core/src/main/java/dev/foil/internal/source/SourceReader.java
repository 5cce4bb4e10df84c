package dev.foil.internal.source;

import dev.foil.FoilException;
import dev.foil.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads and decodes template files. */
public final class SourceReader {
    static final int MAX_FILE_BYTES = 16 << 20;

    private SourceReader() {}

    public static Source read(TemplateFile file, Charset configured) {
        byte[] bytes;
        try (InputStream in = file.url().openStream()) {
            bytes = in.readNBytes(MAX_FILE_BYTES + 1);
        } catch (IOException e) {
            throw new FoilException(List.of(new Problem("The file cannot be read: " + e, file.path(), 1, 0, "")), e);
        }
        if (bytes.length > MAX_FILE_BYTES) {
            String message = "The file is over the size limit of " + (MAX_FILE_BYTES >> 20) + " MiB for a template";
            throw new FoilException(List.of(new Problem(message, file.path(), 1, 0, "")), null);
        }
        return decode(file.path(), bytes, configured);
    }

    private static Source decode(String path, byte[] bytes, Charset configured) {
        Charset charset = configured;
        int start = 0;
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            charset = StandardCharsets.UTF_8;
            start = 3;
        } else if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            // This decoder takes the byte order from the mark, and drops it.
            charset = StandardCharsets.UTF_16;
        }
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer chars = CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 1);
        CoderResult result = decoder.decode(ByteBuffer.wrap(bytes, start, bytes.length - start), chars, true);
        if (!result.isError()) {
            decoder.flush(chars);
        }
        Source source = new Source(path, chars.flip().toString());
        String advice = ". Save it as UTF-8, or name its encoding in the charset option";
        if (result.isError()) {
            throw source.error(source.text().length(), "The file is not valid " + charset.name() + advice);
        }
        int nul = source.text().indexOf('\0');
        if (nul >= 0) {
            String message = "The file holds NUL characters, as UTF-16 without a byte-order mark would" + advice;
            throw new FoilException(List.of(new Problem(message, path, source.lineOf(nul), 0, "")), null);
        }
        return source;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
