package dev.foil.internal.compiler.bytecode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.foil.FoilException;
import dev.foil.testing.Classes;
import dev.foil.testing.Warnings;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EcjVersionTest {
    @TempDir
    Path directory;

    @Test
    void olderCompilerIsNamedAtStartUp() throws IOException {
        try (URLClassLoader old = withCompiler("v20230218-1114, 3.33.0")) {
            assertThat(warningsOf(old)).singleElement().asString().contains("3.33", "org.eclipse.jdt:ecj");
        }
        assertThat(warningsOf(getClass().getClassLoader())).isEmpty();
    }

    @Test
    void compilerWithoutJava17IsRefused() throws IOException {
        try (URLClassLoader ancient = withCompiler("v20190522-0428, 3.18.0")) {
            assertThatThrownBy(() -> EcjVersion.check(ancient))
                    .isInstanceOf(FoilException.class)
                    .hasMessageContaining("3.18");
        }
    }

    @Test
    void theNameOfMavensJarTellsTheVersion() throws IOException {
        Path jar = new Classes(directory.resolve("ecj"))
                .with(Map.of("org/eclipse/jdt/internal/compiler/batch/messages.properties", new byte[0]))
                .jar("ecj-3.33.0.jar", null);
        try (URLClassLoader old = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            assertThat(warningsOf(old)).singleElement().asString().contains("the older 3.33");
        }
    }

    private URLClassLoader withCompiler(String version) throws IOException {
        Path messages = directory.resolve("org/eclipse/jdt/internal/compiler/batch/messages.properties");
        Files.createDirectories(messages.getParent());
        Files.writeString(messages, "compiler.version = " + version);
        return new URLClassLoader(new URL[] {directory.toUri().toURL()}, null);
    }

    private static List<String> warningsOf(ClassLoader loader) {
        return Warnings.during(() -> EcjVersion.check(loader));
    }
}
