package dev.foil.internal.source;

import dev.foil.FoilException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder in the file system. */
final class DiskFolder implements Folder {
    private final String pathPrefix;
    private final Path root;

    DiskFolder(String location, String pathPrefix) {
        this.pathPrefix = pathPrefix;
        this.root = directory(location, pathPrefix);
    }

    @Override
    public String pathPrefix() {
        return pathPrefix;
    }

    @Override
    public @Nullable TemplateFile find(String name) {
        try {
            Path file = root.resolve(name);
            // Real paths, so that neither a link nor a drive letter leads out of the folder.
            boolean inside = Files.isRegularFile(file) && file.toRealPath().startsWith(root.toRealPath());
            return inside ? TemplateFile.onDisk(pathPrefix + name, file) : null;
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    @Override
    public List<String> list() throws IOException {
        return namesUnder(root);
    }

    static List<String> namesUnder(Path directory) throws IOException {
        Path real = directory.toRealPath();
        try (Stream<Path> files = Files.walk(real)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> real.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static Path directory(String location, String path) {
        Path directory;
        try {
            directory = location.startsWith(FILE_PREFIX + "/")
                    ? fromUri(location, path)
                    : Path.of(path).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new FoilException("The template folder '" + location + "' is no valid path: " + e.getReason(), e);
        }
        if (!Files.isDirectory(directory)) {
            String fault = Files.exists(directory) ? "is a file, not a folder" : "does not exist";
            throw new FoilException("The template folder '" + location + "' " + fault + " (looked at " + directory
                    + "). A folder on the class path needs the prefix classpath:");
        }
        return directory;
    }

    /** People write both proper URIs, with %20, and plain paths behind the prefix. */
    private static Path fromUri(String location, String path) {
        try {
            return Path.of(new URI(location));
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Path.of(path);
        }
    }
}
