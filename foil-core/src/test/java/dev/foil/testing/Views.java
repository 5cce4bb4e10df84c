package dev.foil.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.foil.Engine;
import dev.foil.Foil;
import dev.foil.FoilException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** A folder of templates for one test, and engines over it. */
public final class Views {
    private final Path folder;
    private final Foil.Builder builder;

    /** Takes a test's temporary directory, in which the templates get the folder {@code views}. */
    public Views(Path directory) {
        this.folder = directory.resolve("views");
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.builder = Foil.builder().folder(folder.toString());
    }

    /** An ordered map that allows nulls, from alternating keys and values. */
    public static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    public Path folder() {
        return folder;
    }

    public Foil.Builder builder() {
        return builder;
    }

    /** Writes {@code name.foil}. */
    public Views with(String name, String template) {
        return withFile(name + ".foil", template.getBytes(StandardCharsets.UTF_8));
    }

    public Views withFile(String fileName, byte[] content) {
        try {
            Path file = folder.resolve(fileName).normalize();
            Files.createDirectories(file.getParent());
            Files.write(file, content);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A new engine with the builder's options. */
    public Engine engine() {
        return builder.build();
    }

    /** Renders a template, saved as {@code page.foil}, with a new engine. */
    public String render(String template, Object... keysAndValues) {
        return with("page", template).engine().render("page", map(keysAndValues));
    }

    /** The message of the failure that rendering a template must end in. */
    public String failure(String template, Object... keysAndValues) {
        return messageOf(() -> render(template, keysAndValues));
    }

    public static String messageOf(Runnable failing) {
        return assertThrows(FoilException.class, failing::run).getMessage();
    }
}
