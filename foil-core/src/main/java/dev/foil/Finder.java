package dev.foil;

import java.util.Map;
import java.util.Optional;

/** The folders that an engine searches. It always shows their current state. Only Foil implements this interface. */
public interface Finder {
    /** Changes the folders with known ids in place and adds the others last, after dropping all if asked to reset. */
    Finder in(Map<String, String> locationsById, boolean reset);

    /** The folders' locations by id, in search order. A second folder with the same automatic id is {@code id#2}. */
    Map<String, String> dirs();

    /** The path of the template that a name stands for. */
    Optional<String> find(String name);

    /** The default extension of template files, without the dot. */
    String ext();
}
