package dev.foil.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.Engine;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with a folder of templates, which may try several short ones on one engine. A template without any tag stands for an expression. */
public abstract class TemplateCase {
    protected Path directory;
    protected Views views;
    protected final Map<String, Object> data = new LinkedHashMap<>();

    private Engine engine;
    private int pages;

    @BeforeEach
    final void createViews(@TempDir Path directory) {
        this.directory = directory;
        views = new Views(directory);
    }

    /** The test's engine, built from {@code views.builder()} when it is first needed. */
    protected final Engine engine() {
        if (engine == null) {
            engine = views.engine();
        }
        return engine;
    }

    protected final void given(Object... keysAndValues) {
        data.putAll(Views.map(keysAndValues));
    }

    /** In these templates a backtick stands for a double quote, which spares the backslashes. */
    protected final String render(String template) {
        String name = "page" + ++pages;
        String source = template.replace('`', '"');
        views.with(name, source.contains("<%") ? source : "<%= " + source + " %>");
        return engine().render(name, data);
    }

    protected final void prints(String template, String expected) {
        assertThat(render(template)).as(template).isEqualTo(expected.replace('`', '"'));
    }

    /** Looks only at the message's first line, since the next one repeats the template. */
    protected final void fails(String template, String... parts) {
        assertThat(Views.messageOf(() -> render(template)).split("\n", 2)[0])
                .as(template)
                .contains("page" + pages + ".foil:1")
                .contains(parts);
    }
}
