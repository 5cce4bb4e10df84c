package dev.foil.original;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.ContextInterface;
import dev.foil.testing.TemplateCase;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What PHP Foil's page on the context API shows. */
class ContextsPageTest extends TemplateCase {
    @BeforeEach
    void pages() {
        String template = "[<%= v(\"who\") %>]";
        views.with("staff/rota", template)
                .with("lobby", template)
                .withFile("flyer.htm", template.getBytes(StandardCharsets.UTF_8));
    }

    private String allPages() {
        return engine().render("staff/rota", data)
                + engine().render("lobby", data)
                + engine().render("flyer.htm", data);
    }

    @Test
    void useDataReachesEveryTemplate() {
        engine().useData(Map.of("who", "all"));
        assertThat(allPages()).isEqualTo("[all][all][all]");
    }

    @Test
    void dataPassedToRenderWins() {
        engine().useData(Map.of("who", "all"));
        assertThat(engine().render("lobby", Map.of("who", "me"))).isEqualTo("[me]");
    }

    @Test
    void useContextMatchesTextInThePath() {
        engine().useContext("/staff/", Map.of("who", "crew"));
        assertThat(allPages()).isEqualTo("[crew][][]");
    }

    @Test
    void useContextMatchesARegex() {
        engine().useContext("\\.htm$", Map.of("who", "print"), true);
        assertThat(allPages()).isEqualTo("[][][print]");
    }

    @Test
    void aContextObjectProvidesOnlyForWhatItAccepts() {
        AtomicInteger calls = new AtomicInteger();
        engine().useContext(new ContextInterface() {
            @Override
            public boolean accept(String template) {
                return template.endsWith("/lobby.foil");
            }

            @Override
            public Map<String, ?> provide() {
                return Map.of("who", calls.incrementAndGet());
            }
        });
        assertThat(allPages()).isEqualTo("[][1][]");
        assertThat(calls).hasValue(1);
    }
}
