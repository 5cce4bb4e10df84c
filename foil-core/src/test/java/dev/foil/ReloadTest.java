package dev.foil;

import static dev.foil.testing.Views.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.testing.TemplateCase;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReloadTest extends TemplateCase {
    /** The current class, and a few that the JVM may still be compiling. */
    private static final long MAX_ALIVE = 10;

    @Test
    void picksUpEditedNewAndDeletedFiles() throws IOException {
        Engine engine = views.builder().reload(true).build();
        views.with("page", "a<%= insertif(\"part\") %>");
        assertThat(engine.render("page", Map.of())).isEqualTo("a");

        views.with("page", "b<%= insertif(\"part\") %>").with("part", "<%= broken %>");
        assertThat(messageOf(() -> engine.render("page", Map.of()))).contains("part.foil:1");

        views.with("part", "<%= 1 %>");
        assertThat(engine.render("page", Map.of())).isEqualTo("b1");

        Files.delete(views.folder().resolve("part.foil"));
        assertThat(engine.render("page", Map.of())).isEqualTo("b");
    }

    @Test
    void withoutReloadNoFileIsLookedAtAgain() throws IOException {
        Engine engine = views.with("page", "a<%= insertif(\"part\") %>").engine();
        engine.render("page", Map.of());

        Files.delete(views.with("part", "new").folder().resolve("page.foil"));

        assertThat(engine.render("page", Map.of())).isEqualTo("a");
    }

    @Test
    void thousandReloadsLeakNoClasses() throws InterruptedException {
        List<WeakReference<Object>> loaders = new ArrayList<>();
        Engine engine = views.builder()
                .reload(true)
                .build()
                .registerFunction("keep", args -> loaders.add(new WeakReference<>(args[0])));
        for (int i = 0; i < 1000; i++) {
            views.with(
                    "page",
                    "<% record Row(int n) {} keep(getClass().getClassLoader()) %><%= in(new Row(" + i + "), \"n\") %>");
            assertThat(engine.render("page", Map.of())).isEqualTo("" + i);
        }

        for (int attempt = 0; attempt < 20 && alive(loaders) > MAX_ALIVE; attempt++) {
            System.gc();
            Thread.sleep(50);
        }
        assertThat(alive(loaders)).isBetween(1L, MAX_ALIVE);
        assertThat(engine.render("page", Map.of())).isEqualTo("999");
    }

    private static long alive(List<WeakReference<Object>> references) {
        return references.stream()
                .filter(reference -> !reference.refersTo(null))
                .count();
    }
}
