package dev.foil.spring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;

/** Applications of nothing but the auto-configuration, which start in no time. */
final class Applications {
    private static final AutoConfigurations FOIL = AutoConfigurations.of(FoilAutoConfiguration.class);

    private Applications() {}

    static ApplicationContextRunner plain() {
        return new ApplicationContextRunner().withConfiguration(FOIL).withPropertyValues("foil.check=false");
    }

    static WebApplicationContextRunner web() {
        return new WebApplicationContextRunner().withConfiguration(FOIL).withPropertyValues("foil.check=false");
    }

    /** Writes a file, later than its last version however coarse the file system's clock is. */
    static void write(Path file, String text) throws IOException {
        long before = Files.exists(file) ? Files.getLastModifiedTime(file).toMillis() : 0;
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        Files.setLastModifiedTime(file, FileTime.fromMillis(Math.max(System.currentTimeMillis(), before + 2000)));
    }
}
