package dev.foil;

import static dev.foil.testing.Views.messageOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.foil.testing.Classes;
import dev.foil.testing.TemplateCase;
import dev.foil.testing.Warnings;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Classes from an earlier build, or from an earlier engine, serve exactly while compiling would give the same. */
public class PrecompilingTest extends TemplateCase {
    private static final AtomicInteger PAGES = new AtomicInteger();
    private static final String SHOP = "package app; public class Shop { public static final int VAT = 19; }";

    private Classes classes;

    @BeforeEach
    void createClasses() {
        classes = new Classes(directory.resolve("classes"));
    }

    /** What changes, a template, the classes and its output before, and the changed class and the output after. */
    static Stream<Arguments> changes() {
        return Stream.of(
                arguments("a constant", "<%= app.Shop.VAT %>", List.of(SHOP), "19", SHOP.replace("19", "21"), "21"),
                arguments(
                        "a constant of an interface's interface, imported statically",
                        "<%@ import static app.Shop.* %><%= VAT %>",
                        List.of(
                                "package app; public class Shop implements Taxed {}",
                                "package app; public interface Taxed extends Rates {}",
                                "package app; public interface Rates { int VAT = 19; }"),
                        "19",
                        "package app; public interface Rates { int VAT = 21; }",
                        "21"),
                arguments(
                        "a constant of a nested class, spelt with an escape",
                        "<%= app.\\u0053hop.Rates.VAT %>",
                        List.of("package app; public class Shop { public interface Rates { int VAT = 19; } }"),
                        "19",
                        "package app; public class Shop { public interface Rates { int VAT = 21; } }",
                        "21"),
                arguments(
                        "a result type, in a class that only a type argument names",
                        "<%= app.Shop.items().get(0).price() %>",
                        List.of(
                                "package app; public class Shop {"
                                        + " public static java.util.List<Item> items() { return java.util.List.of(new Item()); } }",
                                "package app; public class Item { public int price() { return 3; } }"),
                        "3",
                        "package app; public class Item { public String price() { return \"free\"; } }",
                        "free"),
                arguments(
                        "a supertype that picks the overload",
                        "<%= app.Shop.of(new app.Item()) %>",
                        List.of(
                                "package app; public class Shop { public static int of(Object any) { return 1; }"
                                        + " public static int of(Cloneable any) { return 2; } }",
                                "package app; public class Item extends Base {}",
                                "package app; public class Base {}"),
                        "1",
                        "package app; public class Base implements Cloneable {}",
                        "2"),
                arguments(
                        "a class that did not exist, and hides an import",
                        "<%@ import app.* %><%= Shop.VAT %>",
                        List.of(SHOP),
                        "19",
                        "public class Shop { public static final int VAT = 7; }",
                        "7"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("changes")
    void earlierClassesServeUntilThisChanges(
            String what, String template, List<String> sources, String before, String changed, String after)
            throws IOException {
        // The compiler reads each class only once, for whichever file of a batch needs it first.
        views.with("first", unique(template)).with("page", unique(template)).with("z", unique(template));
        classes.compile(sources.toArray(String[]::new));
        precompile();
        assertThat(compilesToPrint(before)).isFalse();

        classes.compile(changed);

        assertThat(compilesToPrint(after)).isTrue();
    }

    @Test
    void changeToAClassThatOnlyOtherTemplatesUseCompilesNothing() throws IOException {
        views.with("other", "<%= app.Cart.SIZE %>").with("page", unique("<%= app.Shop.VAT %>"));
        classes.compile(SHOP, "package app; public interface Cart { int SIZE = 1; }");
        precompile();

        classes.compile("package app; public interface Cart { int SIZE = 2; }");

        assertThat(compilesToPrint("19")).isFalse();
    }

    @Test
    void checkDoesNotVouchForATemplateWhoseClassesHaveChanged() throws IOException {
        views.with("page", "<%@ import app.* %><%@ import more.* %><%= Shop.VAT %>");
        classes.compile(SHOP, "package more; public class Other {}");
        precompile();

        classes.compile("package more; public class Shop {}");
        assertThat(checkFailure()).contains("page.foil:1", "ambiguous");

        Files.delete(classes.root().resolve("more/Shop.class"));
        classes.compile("package app; public class Shop {}");
        assertThat(checkFailure()).contains("page.foil:1", "VAT");
    }

    @Test
    void warningsNeedOnlyTheBuildsNotesUntilAClassChanges() throws IOException {
        views.with("card", "<%@ param String title %>")
                .with("page", unique("<%= insert(\"card\", map(\"title\", app.Shop.title())) %>"));
        classes.compile("package app; public class Shop { public static int title() { return 1; } }");
        try (Classes.Loader loader = classes.loader()) {
            Map<String, byte[]> resources =
                    views.builder().classLoader(loader).build().precompile();
            resources.keySet().removeIf(name -> name.endsWith(".classes"));
            classes.with(resources);
        }
        try (Classes.Loader loader = classes.loader()) {
            assertThat(views.builder().classLoader(loader).build().warnings())
                    .singleElement()
                    .asString()
                    .contains("page.foil:1", "can never take this int");
            assertThat(loader.hasCompiled()).isFalse();
        }

        classes.compile("package app; public class Shop { public static String title() { return null; } }");
        try (Classes.Loader loader = classes.loader()) {
            assertThat(views.builder().classLoader(loader).build().warnings()).isEmpty();
        }
    }

    @Test
    void theBuildsNotesDoNotServeOnceAFunctionTakesANameThatTheTemplateCalls() throws IOException {
        views.with("card", "<%@ param String price %><%= price %>")
                .with(
                        "page",
                        "<%@ import static java.lang.Math.* %><%= insert(\"card\", map(\"price\", round(2.5))) %>");
        classes.with(views.engine().precompile());

        try (Classes.Loader loader = classes.loader()) {
            views.builder().classLoader(loader);
            assertThat(views.engine().warnings()).singleElement().asString().contains("can never take this long");
            assertThat(views.engine().registerFunction("round", args -> "3 EUR").warnings())
                    .isEmpty();
        }
    }

    @Test
    void precompileReadsNoEarlierResult() throws IOException {
        views.with("page", unique("<%= app.Shop.VAT %>"));
        classes.compile(SHOP);
        precompile();
        try (Classes.Loader loader = classes.loader()) {
            Engine engine = views.builder().classLoader(loader).build();
            engine.check();
            engine.render("page", Map.of());
            assertThat(loader.hasCompiled()).isFalse();

            engine.precompile();

            assertThat(loader.hasCompiled()).isTrue();
        }
    }

    /** The release wrote these files for the same template, when the constant was 19. */
    @Test
    void filesOfTheFirstReleaseAreIgnored() throws IOException {
        views.with("page", "<%= app.Shop.VAT %>");
        try (Stream<Path> files =
                Files.list(Path.of("src/test/resources/precompiled-by-first-release/META-INF/foil"))) {
            for (Path file : files.toList()) {
                classes.with(Map.of("META-INF/foil/" + file.getFileName(), Files.readAllBytes(file)));
            }
        }

        classes.compile(SHOP.replace("19", "23"));
        try (Classes.Loader loader = classes.loader()) {
            Engine engine = views.builder().classLoader(loader).build();
            assertThat(Warnings.during(engine::check)).isEmpty();
            assertThat(engine.render("page", Map.of())).isEqualTo("23");
        }

        classes.compile("package app; public class Shop {}");
        assertThat(checkFailure()).contains("page.foil:1", "VAT");
    }

    @Test
    void damagedFileIsNamedAndCompiledAgain() throws IOException {
        Map<String, byte[]> resources =
                views.with("page", unique("<%= 6 * 7 %>")).engine().precompile();
        resources.replaceAll((name, bytes) -> Arrays.copyOf(bytes, bytes.length / 2));
        try (Classes.Loader loader = classes.with(resources).loader()) {
            Engine engine = views.builder().classLoader(loader).build();

            assertThat(Warnings.during(
                            () -> assertThat(engine.render("page", Map.of())).isEqualTo("42")))
                    .singleElement()
                    .asString()
                    .contains("META-INF/foil/", "is ignored");
        }
    }

    @Test
    void classesForANewerJavaAreCompiledAgain() throws IOException {
        Map<String, byte[]> resources =
                views.with("page", unique("<%= 6 * 7 %>")).engine().precompile();
        resources.values().forEach(PrecompilingTest::markForNextJava);
        classes.with(resources);

        assertThat(Warnings.during(() -> assertThat(compilesToPrint("42")).isTrue()))
                .isEmpty();
    }

    @Test
    void precompiledTemplatesRunWithoutTheCompilersJar() throws Exception {
        views.with("page", "<%= app.Shop.VAT %>");
        classes.compile(SHOP);
        precompile();
        URL[] withoutCompiler = {
            classes.root().toUri().toURL(),
            locationOf(Foil.class),
            locationOf(getClass()),
            locationOf(org.owasp.encoder.Encode.class),
            locationOf(org.unbescape.html.HtmlEscape.class)
        };
        try (URLClassLoader loader = new URLClassLoader(withoutCompiler, ClassLoader.getPlatformClassLoader())) {
            Object application = loader.loadClass(Application.class.getName())
                    .getConstructor()
                    .newInstance();

            assertThat(Function.class
                            .getMethod("apply", Object.class)
                            .invoke(application, views.folder().toString()))
                    .isEqualTo("19");
        }
    }

    public static class Application implements Function<String, String> {
        @Override
        public String apply(String folder) {
            Engine engine = Foil.builder()
                    .classLoader(getClass().getClassLoader())
                    .folder(folder)
                    .build();
            engine.check();
            return engine.render("page", Map.of());
        }
    }

    @Test
    void laterEngineInTheSameJvmCompilesOnlyAfterAChange() throws IOException {
        views.with("page", unique("<%= app.Shop.VAT %>"));
        classes.compile(SHOP);
        assertThat(compilesToPrint("19")).isTrue();
        assertThat(compilesToPrint("19")).isFalse();

        classes.compile(SHOP.replace("19", "21"));

        assertThat(compilesToPrint("21")).isTrue();
        assertThat(compilesToPrint("21")).isFalse();
    }

    @Test
    void longTemplateThatCannotBeSplitIsNotCompiledAgain() throws IOException {
        // No lambda may capture this variable, though its name is never seen beside an operator.
        views.with("page", unique("<% int n = 1; (n)++; %>" + "<%= n %>".repeat(200)));
        precompile();

        assertThat(compilesToPrint("2".repeat(200))).isFalse();
    }

    @Test
    void sharedClassesKeepNoClassLoaderAlive() throws Exception {
        views.with("page", "<%@ package app %><%= new Shop().vat %>");
        classes.compile("package app; class Shop { int vat = 19; }");

        WeakReference<ClassLoader> loader = renderAndLetGo();
        for (int i = 0; i < 20 && loader.get() != null; i++) {
            System.gc();
        }

        assertThat(loader.get()).isNull();
    }

    private WeakReference<ClassLoader> renderAndLetGo() throws IOException {
        try (Classes.Loader loader = classes.loader()) {
            Engine engine = Foil.builder()
                    .folder(views.folder().toString())
                    .classLoader(loader)
                    .build();
            assertThat(engine.render("page", Map.of())).isEqualTo("19");
            return new WeakReference<>(loader);
        }
    }

    /** With code that no other test has compiled. */
    private static String unique(String template) {
        return template + "<% int precompilingTest" + PAGES.incrementAndGet() + "; %>";
    }

    private void precompile() throws IOException {
        try (Classes.Loader loader = classes.loader()) {
            classes.with(views.builder().classLoader(loader).build().precompile());
        }
    }

    /** Renders with a new engine and a new class loader, as after a restart. */
    private boolean compilesToPrint(String expected) {
        try (Classes.Loader loader = classes.loader()) {
            assertThat(views.builder().classLoader(loader).build().render("page", Map.of()))
                    .isEqualTo(expected);
            return loader.hasCompiled();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private String checkFailure() throws IOException {
        try (Classes.Loader loader = classes.loader()) {
            return messageOf(views.builder().classLoader(loader).build()::check);
        }
    }

    /** Raises the version of each class file within a resource, and mends the checksum at its end. */
    private static void markForNextJava(byte[] resource) {
        ByteBuffer bytes = ByteBuffer.wrap(resource);
        for (int at = 0; at + 8 <= resource.length; at++) {
            if (bytes.getInt(at) == 0xCAFEBABE) {
                bytes.putChar(at + 6, (char) (45 + Runtime.version().feature()));
            }
        }
        CRC32 crc = new CRC32();
        crc.update(resource, 0, resource.length - Long.BYTES);
        bytes.putInt(resource.length - Integer.BYTES, (int) crc.getValue());
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
