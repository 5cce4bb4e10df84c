package dev.foil.benchmarks.startup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.Engine;
import dev.foil.Foil;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.builder.SpringApplicationBuilder;

class NoWarningsTest {
    @Test
    void thePagesHaveNone() {
        assertThat(Foil.builder().folder("classpath:/views/foil").build().warnings())
                .isEmpty();
    }

    @Test
    void theGeneratedSiteHasNone(@TempDir Path folder) throws IOException {
        SiteTemplates.write(folder, 5);

        var starter = new SpringApplicationBuilder(MinimalApplication.class);
        // jte's starter is on the tests' class path, and needs this setting.
        starter.properties("gg.jte.use-precompiled-templates=true");
        try (var application = starter.run("--spring.config.name=startup", "--foil.folders=" + folder)) {
            assertThat(application.getBean(Engine.class).warnings()).isEmpty();
        }
    }
}
