package dev.foil.internal.compile;

import dev.foil.internal.generate.Dialect;
import dev.foil.internal.generate.Hashes;
import dev.foil.internal.generate.JavaUnit;
import dev.foil.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Notes from an earlier build that a template compiled, which spare a cold start from parsing it just to check it. A
 * receipt is named after the template's text and the options, and lists what else its verdict depends on. Rendering
 * never relies on one.
 */
public final class Receipts {
    private final Dialect dialect;
    private final ClassLoader loader;
    private final String options;

    public Receipts(Dialect dialect, ClassLoader loader) {
        this.dialect = dialect;
        this.loader = loader;
        this.options = Arrays.asList(
                        dialect.templateClass(),
                        dialect.alias(),
                        dialect.autoescape(),
                        new TreeMap<>(dialect.methods()))
                .toString();
    }

    public boolean exist() {
        return loader.getResource(Precompiled.FOLDER) != null;
    }

    public String resourceName(Source source) {
        return Precompiled.FOLDER + Hashes.of(options + source.text()) + ".checked";
    }

    /** The registered functions on one line, then each layout and partial on a line of its own. */
    public byte[] issue(JavaUnit unit) {
        StringJoiner lines = new StringJoiner("\n").add(String.join(" ", new TreeSet<>(dialect.functions())));
        unit.references().forEach(reference -> lines.add(reference.name()));
        return lines.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Whether a check of this template is known to find nothing. */
    public boolean vouchFor(Source source, Predicate<String> templateExists) {
        try (InputStream in = loader.getResourceAsStream(resourceName(source))) {
            if (in == null) {
                return false;
            }
            List<String> lines = List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1));
            String functions = lines.get(0);
            return (functions.isEmpty() || dialect.functions().containsAll(List.of(functions.split(" ", -1))))
                    && lines.stream().skip(1).allMatch(templateExists);
        } catch (IOException e) {
            return false;
        }
    }
}
