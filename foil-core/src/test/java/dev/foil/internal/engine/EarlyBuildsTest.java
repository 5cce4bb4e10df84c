package dev.foil.internal.engine;

import static dev.foil.testing.Views.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.Engine;
import dev.foil.Html;
import dev.foil.Template;
import dev.foil.testing.Classes;
import dev.foil.testing.TemplateCase;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** An engine takes over an early build exactly where it would have made the same. */
public class EarlyBuildsTest extends TemplateCase {
    public interface Badges {
        default Html format(String text) {
            return Html.of("<b>" + text + "</b>");
        }
    }

    @Test
    void nothingIsBuiltAgainThoughTheEngineHasMoreFunctions() {
        List<String> lookedFor = new ArrayList<>();
        views.builder().classLoader(new ClassLoader(getClass().getClassLoader()) {
            @Override
            public URL getResource(String name) {
                lookedFor.add(name);
                return super.getResource(name);
            }
        });
        views.with("card", "<%@ param int n %>[<%= n %>]").with("page", "<%@ use card %><%= card(4) %>");
        EarlyBuilds early = new EarlyBuilds(views.engine());
        Engine engine = views.engine().registerFunction("unused", args -> 1);
        early.offerTo(engine);
        lookedFor.clear();

        assertThat(engine.render("page", Map.of())).isEqualTo("[4]");
        // Each build starts with a look for precompiled classes.
        assertThat(lookedFor).noneMatch(name -> name.startsWith("META-INF/foil/"));
    }

    @Test
    void noCodeOfTheApplicationRunsEarly() {
        views.with("page", "<%= 1 %>").builder().templateClass(Counting.class);
        Engine engine = afterEarlyBuilds(views::engine);
        assertThat(Counting.MADE).hasValue(0);

        engine.check();
        assertThat(Counting.MADE).hasValue(1);
    }

    public abstract static class Counting extends Template {
        static final AtomicInteger MADE = new AtomicInteger();

        protected Counting() {
            MADE.incrementAndGet();
        }
    }

    @Test
    void otherOptionsCount() {
        views.with("page", "<%= \"<\".repeat(2) %>");
        assertThat(afterEarlyBuilds(() -> views.builder().autoescape(false).build())
                        .render("page", Map.of()))
                .isEqualTo("<<");

        views.with("page", "<%= T.v(\"x\") %>").builder().alias("T");
        assertThat(messageOf(afterEarlyBuilds(() -> views.builder().alias("U").build())::check))
                .contains("page.foil:1");
    }

    @Test
    void aFunctionOrMethodThatATemplateNamesCounts() {
        views.with("call", "<%@ import static java.lang.Math.abs %><%= abs(-1) %>")
                .with("typed", "<%@ import static java.lang.String.format %><%= format(\"x\") %>");
        Engine engine = afterEarlyBuilds(() -> views.engine()
                .registerFunction("abs", args -> "own")
                .loadExtension((registry, options) -> registry.methods(Badges.class, rendering -> new Badges() {})));

        assertThat(engine.render("call", Map.of())).isEqualTo("own");
        assertThat(engine.render("typed", Map.of())).isEqualTo("<b>x</b>");
    }

    @Test
    void aFunctionWithTheNameOfAComponentCountsEvenIfNothingCallsIt() {
        views.with("form-row", "row").with("page", "<%@ use form-row %>");

        assertThat(messageOf(afterEarlyBuilds(() -> views.engine().registerFunction("formRow", args -> 1))::check))
                .contains("A helper has the name 'formRow'");
    }

    @Test
    void aFileThatFailedEarlyGetsAnotherTry() {
        views.with("page", "<%= twice(2) %>");

        assertThat(afterEarlyBuilds(() -> views.engine().registerFunction("twice", args -> 4))
                        .render("page", Map.of()))
                .isEqualTo("4");
    }

    @Test
    void aChangedComponentCounts() {
        views.with("card", "<%@ param int n %><%= n %>").with("page", "<%@ use card %><%= card(4) %>");
        Engine engine = afterEarlyBuilds(
                () -> views.with("card", "<%@ param double n %><%= n %>").engine());

        assertThat(engine.render("page", Map.of())).isEqualTo("4.0");
    }

    @Test
    void anotherClassLoaderCounts() throws IOException {
        views.with("page", "<%= app.Shop.VAT %>");
        try (Classes.Loader first = shopWith(19);
                Classes.Loader second = shopWith(21)) {
            views.builder().classLoader(first);

            assertThat(afterEarlyBuilds(
                                    () -> views.builder().classLoader(second).build())
                            .render("page", Map.of()))
                    .isEqualTo("21");
        }
    }

    @Test
    void aClassThatIsCompiledAgainInBetweenCounts() throws IOException {
        views.with("page", "<%= app.Shop.VAT %>");
        try (Classes.Loader loader = shopWith(19)) {
            views.builder().classLoader(loader);
            EarlyBuilds early = new EarlyBuilds(views.engine());
            new Classes(directory.resolve("classes19")).compile("package app; public interface Shop { int VAT = 21; }");
            Engine engine = views.engine();
            early.offerTo(engine);

            assertThat(engine.render("page", Map.of())).isEqualTo("21");
        }
    }

    private Classes.Loader shopWith(int vat) throws IOException {
        return new Classes(directory.resolve("classes" + vat))
                .compile("package app; public interface Shop { int VAT = " + vat + "; }")
                .loader();
    }

    private Engine afterEarlyBuilds(Supplier<Engine> later) {
        EarlyBuilds early = new EarlyBuilds(views.engine());
        Engine engine = later.get();
        early.offerTo(engine);
        return engine;
    }
}
