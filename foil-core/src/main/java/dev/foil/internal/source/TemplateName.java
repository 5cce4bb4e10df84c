package dev.foil.internal.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A template's name, taken apart.
 *
 * @param folderId the part before {@code ::}
 * @param file a relative path without dot segments
 */
record TemplateName(@Nullable String folderId, String file) {
    /** Null for a name that could lead out of a folder. */
    static @Nullable TemplateName parse(String name) {
        int separator = name.indexOf("::");
        String path = separator < 0 ? name : name.substring(separator + 2);
        if (path.indexOf('\\') >= 0 || path.indexOf('\0') >= 0 || path.contains("::") || path.endsWith("/")) {
            return null;
        }
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : path.split("/", -1)) {
            if (segment.equals("..")) {
                if (segments.pollLast() == null) {
                    return null;
                }
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.addLast(segment);
            }
        }
        String folderId = separator < 0 ? null : name.substring(0, separator);
        return segments.isEmpty() ? null : new TemplateName(folderId, String.join("/", segments));
    }

    /** The file names to try, in order. */
    List<String> candidates(String ext) {
        boolean hasExtension = file.lastIndexOf('.') > file.lastIndexOf('/') + 1;
        return hasExtension ? List.of(file + "." + ext, file) : List.of(file + "." + ext);
    }
}
