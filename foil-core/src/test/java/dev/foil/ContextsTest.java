package dev.foil;

import static dev.foil.testing.Views.map;
import static dev.foil.testing.Views.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.testing.TemplateCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ContextsTest extends TemplateCase {
    @Test
    void ownContextWinsOverAnInheritedOneAndExplicitDataOverBoth() {
        views.with("page", "<%= insert(\"part\") %>")
                .with("part", "<%= v(\"a\") %> <%= v(\"b\") %> <%= v(\"c\") %> [<%= v(\"d\") %>]");
        Engine engine = views.engine()
                .useContext("part.foil", map("a", "own", "c", "own", "d", "own"))
                .useContext("page.foil", map("a", "inherited", "b", "inherited"));

        assertThat(engine.render("page", map("c", "explicit", "d", null))).isEqualTo("own inherited explicit []");
    }

    @Test
    void contextSeesTheConfiguredLocationAndTheFileName() {
        List<String> asked = new ArrayList<>();
        Engine engine = Foil.builder().folder("classpath:/fixtures/").build().useContext(new ContextInterface() {
            @Override
            public boolean accept(String template) {
                return !asked.add(template);
            }

            @Override
            public Map<String, ?> provide() {
                throw new AssertionError("not accepted");
            }
        });

        assertThat(engine.render("/admin/../admin/users", Map.of())).isEqualTo("users\n");
        assertThat(asked).containsExactly("/fixtures/admin/users.foil");
    }

    @Test
    void failingContextIsNamed() {
        class Sidebar implements ContextInterface {
            @Override
            public boolean accept(String template) {
                return true;
            }

            @Override
            public Map<String, ?> provide() {
                throw new IllegalStateException("database down");
            }
        }
        Engine engine = views.with("page", "").engine().useContext(new Sidebar());

        assertThat(messageOf(() -> engine.render("page", Map.of()))).contains("Sidebar", "page.foil", "database down");
    }

    @Test
    void badRegexIsRefusedAtOnce() {
        assertThat(messageOf(() -> views.engine().useContext("a(", Map.of(), true)))
                .contains("'a('");
    }
}
