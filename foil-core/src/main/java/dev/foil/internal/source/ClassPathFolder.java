package dev.foil.internal.source;

import dev.foil.FoilException;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** A folder that a class loader serves, from directories or from jars. */
final class ClassPathFolder implements Folder {
    private final String pathPrefix;
    private final String resourcePrefix;
    private final ClassLoader loader;

    ClassPathFolder(String location, String pathPrefix, ClassLoader loader) {
        this.pathPrefix = pathPrefix;
        this.resourcePrefix = pathPrefix.startsWith("/") ? pathPrefix.substring(1) : pathPrefix;
        this.loader = loader;
        if (!resourcePrefix.isEmpty() && loader.getResource(resourcePrefix) == null) {
            throw new FoilException("The template folder '" + location + "' is not on the class path");
        }
    }

    @Override
    public String pathPrefix() {
        return pathPrefix;
    }

    @Override
    public @Nullable TemplateFile find(String name) {
        try {
            URL url = loader.getResource(resourcePrefix + name);
            return url == null || isDirectory(url) ? null : new TemplateFile(pathPrefix + name, url);
        } catch (IOException | IllegalArgumentException e) {
            return null;
        }
    }

    @Override
    public List<String> list() throws IOException {
        List<String> names = new ArrayList<>();
        for (URL root : Collections.list(loader.getResources(resourcePrefix))) {
            if (root.getProtocol().equals("file")) {
                names.addAll(DiskFolder.namesUnder(pathOf(root)));
            } else if (root.openConnection() instanceof JarURLConnection connection) {
                names.addAll(namesInJar(connection));
            }
        }
        return names;
    }

    private static List<String> namesInJar(JarURLConnection connection) throws IOException {
        // Without the cache the jar is ours to close.
        connection.setUseCaches(false);
        String prefix = Objects.requireNonNullElse(connection.getEntryName(), "");
        try (JarFile jar = connection.getJarFile()) {
            return jar.stream()
                    .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(prefix))
                    .map(entry -> entry.getName().substring(prefix.length()))
                    .toList();
        }
    }

    private static boolean isDirectory(URL url) throws IOException {
        if (url.getProtocol().equals("file")) {
            return Files.isDirectory(pathOf(url));
        }
        return url.openConnection() instanceof JarURLConnection connection
                && connection.getJarEntry().isDirectory();
    }

    private static Path pathOf(URL url) {
        try {
            return Path.of(url.toURI());
        } catch (URISyntaxException e) {
            // Some class loaders do not encode spaces.
            return Path.of(url.getPath());
        }
    }
}
