package dev.foil.ext;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** Puts a file's modification time into its name, so that browsers may cache it for good. */
record CacheBuster(Path folder, Set<String> extensions) {
    /** Takes a URL's path below the folder, with its leading slash. A missing file keeps its name. */
    String stamp(String path) {
        int dot = path.lastIndexOf('.');
        if (dot < 0 || !extensions.contains(path.substring(dot + 1).toLowerCase(Locale.ROOT))) {
            return path;
        }
        String name = Address.decode(path);
        if (Arrays.asList(name.split("[/\\\\]", -1)).contains("..")) {
            return path;
        }
        try {
            Path root = folder.toAbsolutePath();
            BasicFileAttributes file = Files.readAttributes(root.resolve("." + name), BasicFileAttributes.class);
            long seconds = file.lastModifiedTime().toInstant().getEpochSecond();
            return file.isRegularFile() ? path.substring(0, dot) + "." + seconds + path.substring(dot) : path;
        } catch (IOException | InvalidPathException missing) {
            return path;
        }
    }
}
