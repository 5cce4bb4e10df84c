package dev.foil.internal.source;

import dev.foil.FoilException;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;

/**
 * A file that was found.
 *
 * @param path the name that contexts and messages see
 * @param url where to read it
 */
public record TemplateFile(String path, URL url) {
    public static TemplateFile onDisk(String path, Path file) {
        try {
            return new TemplateFile(path, file.toUri().toURL());
        } catch (IOException e) {
            throw new FoilException("Cannot address the file " + file, e);
        }
    }

    /** Tells files apart. {@link URL#equals} will not do, since it can look up host names. */
    public String key() {
        return path + '\0' + url.toExternalForm();
    }
}
