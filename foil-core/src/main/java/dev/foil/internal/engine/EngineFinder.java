package dev.foil.internal.engine;

import static dev.foil.internal.engine.Checks.required;

import dev.foil.Finder;
import dev.foil.internal.source.Folders;
import dev.foil.internal.source.TemplateFile;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A live view of an engine's folders. */
record EngineFinder(AtomicReference<Configuration> configuration) implements Finder {
    @Override
    public Finder in(Map<String, String> locationsById, boolean reset) {
        required(locationsById, "map of folders");
        change(folders -> {
            Folders changed = reset ? folders.cleared() : folders;
            for (Map.Entry<String, String> entry : locationsById.entrySet()) {
                changed = changed.with(required(entry.getValue(), "folder's location"), entry.getKey());
            }
            return changed;
        });
        return this;
    }

    @Override
    public Map<String, String> dirs() {
        return catalog().folders().dirs();
    }

    @Override
    public Optional<String> find(String name) {
        return catalog().file(required(name, "template's name")).map(TemplateFile::path);
    }

    @Override
    public String ext() {
        return catalog().folders().ext();
    }

    void add(String location, @Nullable String id) {
        change(folders -> folders.with(required(location, "folder's location"), id));
    }

    void replaceAll(List<String> locations) {
        required(locations, "list of folders");
        change(folders -> {
            Folders changed = folders.cleared();
            for (String location : locations) {
                changed = changed.with(required(location, "folder's location"), null);
            }
            return changed;
        });
    }

    Catalog catalog() {
        return Objects.requireNonNull(configuration.get()).catalog();
    }

    private void change(UnaryOperator<Folders> change) {
        configuration.updateAndGet(current -> current.withFolders(change));
    }
}
