package dev.foil.internal.spring.settings;

import dev.foil.Foil;
import dev.foil.FoilException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * The value of {@code foil.folders}: a list, a comma-separated string or a map. Only the first property source that has
 * it is read, since Spring Boot would merge the maps of all sources and so scramble the search order.
 */
public final class Folders {
    /** The folder that is used, if it exists, when the property is not set. */
    public static final String DEFAULT = "classpath:/templates/";

    private static final ConfigurationPropertyName NAME = ConfigurationPropertyName.of("foil.folders");
    private static final Pattern LIST_ITEM_KEY = Pattern.compile("\\d{1,9}(\\..+)?");

    private final List<Folder> folders;
    private final ClassLoader loader;

    private Folders(List<Folder> folders, ClassLoader loader) {
        this.folders = folders;
        this.loader = loader;
    }

    public static Folders from(ConfigurableEnvironment environment, ClassLoader loader) {
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            Binder binder = new Binder(List.of(source), new PropertySourcesPlaceholdersResolver(environment));
            if (source.getConfigurationProperty(NAME) != null) {
                return new Folders(bindList(binder), loader);
            }
            if (source.containsDescendantOf(NAME) == ConfigurationPropertyState.PRESENT) {
                return new Folders(bindEntries(binder), loader);
            }
        }
        return new Folders(List.of(new Folder(null, DEFAULT)), loader).existing();
    }

    /** Without the folders that the engine would refuse. */
    public Folders existing() {
        return new Folders(folders.stream().filter(this::exists).toList(), loader);
    }

    public void addTo(Foil.Builder builder) {
        folders.forEach(folder -> folder.addTo(builder));
    }

    private boolean exists(Folder folder) {
        try {
            Foil.builder().classLoader(loader).folder(folder.location()).build();
            return true;
        } catch (FoilException absent) {
            return false;
        }
    }

    private static List<Folder> bindList(Binder binder) {
        return binder.bind(NAME, Bindable.listOf(String.class)).orElseGet(List::of).stream()
                .filter(location -> !location.isBlank())
                .map(location -> new Folder(null, location.strip()))
                .toList();
    }

    private static List<Folder> bindEntries(Binder binder) {
        Map<String, String> entries =
                binder.bind(NAME, Bindable.mapOf(String.class, String.class)).orElseGet(Map::of);
        List<String> keys = List.copyOf(entries.keySet());
        if (!keys.stream().allMatch(LIST_ITEM_KEY.asMatchPredicate())) {
            return entries.entrySet().stream()
                    .map(entry -> withId(entry.getKey(), entry.getValue()))
                    .toList();
        }
        if (keys.stream().noneMatch(key -> key.contains("."))) {
            if (!keys.isEmpty() && !keys.contains("0")) {
                throw new FoilException(
                        "foil.folders has the keys " + keys + ". A list starts at 0, and an id needs a letter");
            }
            return bindList(binder);
        }
        // The YAML list item "- admin: location" arrives under a key like "1.admin".
        return entries.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        entry -> Integer.parseInt(entry.getKey().split("\\.", 2)[0])))
                .map(entry -> listItem(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Folder listItem(String key, String location) {
        int dot = key.indexOf('.');
        return dot < 0 ? new Folder(null, location) : withId(key.substring(dot + 1), location);
    }

    private static Folder withId(String id, String location) {
        if (location.isBlank()) {
            throw new FoilException("foil.folders gives no location for the id \"" + id + "\"");
        }
        return new Folder(id, location.strip());
    }

    private record Folder(@Nullable String id, String location) {
        void addTo(Foil.Builder builder) {
            if (id == null) {
                builder.folder(location);
            } else {
                builder.folder(id, location);
            }
        }
    }
}
