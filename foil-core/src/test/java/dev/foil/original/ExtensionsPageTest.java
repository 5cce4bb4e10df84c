package dev.foil.original;

import dev.foil.Extension;
import dev.foil.Finder;
import dev.foil.testing.TemplateCase;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What PHP Foil's page on custom extensions shows. */
class ExtensionsPageTest extends TemplateCase {
    @Test
    void anExtensionGetsOptionsAndProvidesFiltersAndFunctions() {
        Extension extension = (registry, options) -> registry.function("sign", args -> options.get("sign"))
                .filter("signed", (value, args) -> value + "" + options.get("sign"));
        engine().loadExtension(extension, Map.of("sign", "!"));
        prints("<%= sign() %><%= filter(`signed`, 1) %>", "!1!");
    }

    @Test
    void anExtensionCanFindTemplates() {
        views.with("there", "");
        engine().loadExtension((registry, options) -> {
            Finder finder = registry.finder();
            registry.function("found", args -> finder.find(args[0].toString()).isPresent());
        });
        prints("<%= found(`there`) %> <%= found(`elsewhere`) %>", "true false");
    }
}
