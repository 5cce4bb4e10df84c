package dev.foil.internal.spring.settings;

import java.util.Map;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.StringUtils;

/** Keeps DevTools from restarting the application when a template changes, whichever folder it is in. */
public final class DevTools implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    private static final String EXCLUDE = "spring.devtools.restart.additional-exclude";

    /** Spring Boot 3 reads no defaults from other jars, so DevTools is known by its own property source. */
    public static boolean isActive(ConfigurableEnvironment environment) {
        return environment.getPropertySources().contains("devtools");
    }

    @Override
    public void initialize(ConfigurableApplicationContext application) {
        ConfigurableEnvironment environment = application.getEnvironment();
        if (isActive(environment) && environment.getProperty("foil.reload", Boolean.class, true)) {
            String ours = "**/*." + StringUtils.trimLeadingCharacter(environment.getProperty("foil.ext", "foil"), '.');
            String theirs = environment.getProperty(EXCLUDE, "");
            String patterns = theirs.isBlank() ? ours : theirs + "," + ours;
            environment.getPropertySources().addFirst(new MapPropertySource("foilDevTools", Map.of(EXCLUDE, patterns)));
        }
    }
}
