package dev.foil.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.foil.FoilException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples in the README and the manual. {@code -Dfoil.page=links} picks one page. */
class ManualTest {
    private static final Path PROJECT = Path.of("..");

    @TestFactory
    List<DynamicTest> examplesDoWhatThePagesSay(@TempDir Path directory) throws IOException {
        ExampleRunner runner = new ExampleRunner(directory);
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            for (Example example : examplesIn(page)) {
                String where = page.getFileName() + ":" + example.line();
                tests.add(dynamicTest(where, () -> check(runner, example, where)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(PROJECT);
                Stream<Path> manual = Files.walk(PROJECT.resolve("docs"))) {
            String ending = System.getProperty("foil.page", "") + ".md";
            return Stream.concat(top, manual)
                    .filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    private static List<Example> examplesIn(Path page) throws IOException {
        try {
            return ManualPage.examplesIn(Files.readAllLines(page));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new AssertionError(page + " is badly marked: " + e.getMessage(), e);
        }
    }

    private static void check(ExampleRunner runner, Example example, String where) throws Exception {
        String app = runner.newApp();
        String expected = tidy(example.outcome().content());
        if (example.outcome().role().equals("error")) {
            FoilException failure = assertThrows(FoilException.class, () -> runner.run(example, app), where);
            assertThat(failure.getMessage().replace(app, "/app"))
                    .as(where)
                    .contains(expected.lines().map(String::strip).toList());
            return;
        }
        try {
            assertThat(tidy(runner.run(example, app).replace(app, "/app")))
                    .as(where)
                    .isEqualTo(expected);
        } catch (RuntimeException e) {
            throw new AssertionError(where + " failed: " + e.getMessage(), e);
        }
    }

    private static String tidy(String text) {
        return text.strip().lines().map(String::stripTrailing).collect(Collectors.joining("\n"));
    }
}
