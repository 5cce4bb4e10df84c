package dev.foil.ext;

import dev.foil.Extension;
import dev.foil.FoilException;
import java.util.Map;
import java.util.Objects;

/**
 * Gives templates {@link Methods#uri() uri()}, which tests the request's path. The options are {@code pathinfo}, the
 * path as it stands in the URL, and {@code home}, a prefix to leave out.
 */
public final class UriExtension implements Extension {
    /** The key under which a render's data may hold its decoded path. It wins over the {@code pathinfo} option. */
    public static final String PATH = "dev.foil.uri.path";

    /** An extension that is ready to be loaded. */
    public UriExtension() {}

    /** The methods that templates get. */
    public interface Methods {
        /** The request's path. */
        Uri uri();
    }

    @Override
    public void setup(Registry registry, Map<String, ?> options) {
        for (String option : options.keySet()) {
            if (!option.equals("pathinfo") && !option.equals("home")) {
                throw new FoilException("UriExtension has no option '" + option + "'. There are pathinfo and home");
            }
        }
        String configured = Address.decode(Objects.toString(options.get("pathinfo"), ""));
        String home = Objects.toString(options.get("home"), "");
        registry.methods(
                Methods.class,
                rendering -> () -> new Uri(Objects.toString(rendering.data().get(PATH), configured), home, rendering));
    }
}
