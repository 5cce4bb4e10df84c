package dev.foil.spring;

import dev.foil.Foil;
import dev.foil.FoilException;
import dev.foil.internal.spring.settings.FoilProperties;
import dev.foil.internal.spring.settings.Folders;
import dev.foil.internal.spring.view.ViewName;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProvider;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/** Tells Spring Boot about welcome and error pages. It is asked before any bean exists, so it sees properties alone. */
final class FoilTemplateAvailabilityProvider implements TemplateAvailabilityProvider {
    @Override
    public boolean isTemplateAvailable(
            String view, Environment environment, ClassLoader loader, ResourceLoader resources) {
        if (!(environment instanceof ConfigurableEnvironment configurable)) {
            return false;
        }
        FoilProperties properties = Binder.get(environment).bindOrCreate("foil", FoilProperties.class);
        ViewName name = ViewName.parse(view);
        if (!properties.isEnabled() || !name.matches(properties.getViewNames().toArray(String[]::new))) {
            return false;
        }
        try {
            Foil.Builder builder = Foil.builder().classLoader(loader).ext(properties.getExt());
            Folders.from(configurable, loader).addTo(builder);
            return name.existsIn(builder.build().finder());
        } catch (FoilException badSetting) {
            // The engine's bean fails for the same reason, and there the failure is explained.
            return false;
        }
    }
}
