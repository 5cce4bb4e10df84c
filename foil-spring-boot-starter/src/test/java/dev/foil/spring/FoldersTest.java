package dev.foil.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.Engine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.ByteArrayResource;

class FoldersTest {
    private static final String MAP = "{z: '@/c', a: '@/a', m: '@/b'}";

    @ParameterizedTest
    @ValueSource(strings = {"['@/b', '@/a']", "'@/b, @/a,'", "'${theme:@/b},@/a'", "['${theme:@/b}', '@/a']"})
    void takesAListOrAString(String value) {
        with(yaml(value)).run(application -> {
            assertThat(ids(application)).containsExactly("themes.b", "themes.a");
            assertThat(application.getBean(Engine.class).render("which", Map.of()))
                    .isEqualTo("b");
        });
    }

    @Test
    void takesAMapInItsOrder() {
        with(yaml(MAP)).run(application -> {
            assertThat(ids(application)).containsExactly("z", "a", "m");
            assertThat(application.getBean(Engine.class).render("m::which", Map.of()))
                    .isEqualTo("b");
        });
    }

    @Test
    void aListItemMayHaveAnId() {
        with(yaml("['@/b', {admin: '@/a'}, '@/c']"))
                .run(application -> assertThat(ids(application)).containsExactly("themes.b", "admin", "themes.c"));
    }

    @Test
    void theFirstSourceReplacesTheWholeValue() {
        with(yaml("{p: '@/a'}"), yaml(MAP))
                .run(application -> assertThat(ids(application)).containsExactly("p"));
        with(yaml("'@/a'"), yaml(MAP))
                .run(application -> assertThat(ids(application)).containsExactly("themes.a"));
        with(yaml("['@/a']"), yaml("['@/b', '@/c']"))
                .run(application -> assertThat(ids(application)).containsExactly("themes.a"));
        with(yaml("[]"), yaml(MAP))
                .run(application -> assertThat(ids(application)).isEmpty());
    }

    @Test
    void takesEnvironmentVariables() {
        with(variables(Map.of("FOIL_FOLDERS", "classpath:/themes/b,classpath:/themes/a")), yaml(MAP))
                .run(application -> assertThat(ids(application)).containsExactly("themes.b", "themes.a"));
        with(variables(Map.of("FOIL_FOLDERS_1", "classpath:/themes/a", "FOIL_FOLDERS_0", "classpath:/themes/c")))
                .run(application -> assertThat(ids(application)).containsExactly("themes.c", "themes.a"));
        with(variables(Map.of("FOIL_FOLDERS_MY_THEME", "classpath:/themes/a")))
                .run(application -> assertThat(ids(application)).containsExactly("my.theme"));
    }

    @Test
    void refusesAGapInAListAndAnIdWithoutALocation() {
        with(variables(Map.of("FOIL_FOLDERS_0", "classpath:/themes/a", "FOIL_FOLDERS_2", "classpath:/themes/b")))
                .run(application -> assertThat(application).getFailure().hasStackTraceContaining("foil.folders[2]"));
        with(variables(Map.of("FOIL_FOLDERS_2024", "classpath:/themes/a")))
                .run(application -> assertThat(application).getFailure().hasMessageContaining("[2024]"));
        with(yaml("{admin: ''}"))
                .run(application -> assertThat(application).getFailure().hasMessageContaining("id \"admin\""));
    }

    private static List<String> ids(ApplicationContext application) {
        return List.copyOf(application.getBean(Engine.class).finder().dirs().keySet());
    }

    private static ApplicationContextRunner with(PropertySource<?>... sources) {
        return Applications.plain().withInitializer(application -> {
            for (PropertySource<?> source : sources) {
                application.getEnvironment().getPropertySources().addLast(source);
            }
        });
    }

    private static PropertySource<?> variables(Map<String, Object> variables) {
        return new SystemEnvironmentPropertySource("test-systemEnvironment", variables);
    }

    private static PropertySource<?> yaml(String value) {
        String text = "foil:\n  folders: " + value.replace("@", "classpath:/themes");
        try {
            return new YamlPropertySourceLoader()
                    .load(text, new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8)))
                    .get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
