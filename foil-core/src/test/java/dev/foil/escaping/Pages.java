package dev.foil.escaping;

import dev.foil.Engine;
import dev.foil.Foil;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Renders templates given as text. In them, {@code §} stands for a tag that prints x, and {@code ¶} for y. */
final class Pages {
    private final Path folder;
    private final Engine engine;
    private int count;

    Pages(Path folder) {
        this(folder, builder -> builder);
    }

    Pages(Path folder, UnaryOperator<Foil.Builder> options) {
        this.folder = folder;
        this.engine = options.apply(Foil.builder().folder(folder.toString())).build();
    }

    /** A template, which is compiled when it first renders. */
    interface Page {
        String render(Object x, Object y);

        default String render(Object x) {
            return render(x, x);
        }
    }

    Page page(String template) {
        String name = "page" + count++;
        save(name, template);
        return (x, y) -> {
            Map<String, Object> data = new HashMap<>();
            data.put("x", x);
            data.put("y", y);
            data.put("yes", true);
            data.put("no", false);
            return engine.render(name, data);
        };
    }

    String render(String template, Object x) {
        return page(template).render(x);
    }

    void save(String name, String template) {
        String text = template.replace("§", "<%= v(\"x\") %>")
                .replace("¶", "<%= v(\"y\") %>")
                .replace("(yes)", "(v(\"yes\").isTrue())")
                .replace("(no)", "(v(\"no\").isTrue())");
        try {
            Files.writeString(folder.resolve(name + ".foil"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
