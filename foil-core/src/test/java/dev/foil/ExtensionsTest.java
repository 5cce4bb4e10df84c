package dev.foil;

import static dev.foil.testing.Views.map;
import static dev.foil.testing.Views.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.ext.UriExtension;
import dev.foil.testing.TemplateCase;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

public class ExtensionsTest extends TemplateCase {
    /** Typed methods with the signatures that are hard to copy. */
    public static final class Tools {
        private final Rendering rendering;

        Tools(Rendering rendering) {
            this.rendering = rendering;
        }

        public <T extends Comparable<? super T>> T larger(List<? extends T> items) throws IOException {
            return Collections.max(items);
        }

        public String joined(int limit, Map.Entry<?, ?>... entries) {
            return limit + Arrays.toString(entries);
        }

        public Value caller(Object markup) {
            return rendering.markup(
                    rendering.template().path().endsWith("part.foil")
                            ? markup
                            : rendering.data().get("a.b"));
        }
    }

    /** An application's own base class. */
    public static class Shop extends Template {
        protected Html price(int cents) {
            return Html.of("<b>" + cents / 100 + "</b>" + escape(v("currency")));
        }
    }

    static class Hidden extends Template {}

    @Test
    void typedMethodsKeepTheirSignaturesAndSeeTheRender() {
        views.with(
                        "page",
                        "<%= larger(List.of(1, 3)) + 1 %> <%= joined(1, Map.entry(2, 3)) %> <%= caller(\"\") %> <%= insert(\"part\", map(), list()) %>")
                .with("part", "<%= caller(\"<hr>\") %>");
        Engine engine = views.engine().loadExtension((registry, options) -> registry.methods(Tools.class, Tools::new));

        assertThat(engine.render("page", map("a.b", "<"))).isEqualTo("4 1[2=3] &lt; <hr>");
    }

    @Test
    void extensionGetsOptionsAndTheFinderAndMayBeSafe() {
        Extension extension = (registry, options) -> registry.function(
                        "tag",
                        args -> "<" + options.get("tag") + ">" + args[0]
                                + registry.finder().find("page").isPresent())
                .filter("twice", (value, args) -> "" + value + value)
                .block("upper", (html, args) -> html.toUpperCase(Locale.ROOT));
        views.with("page", "<%= tag(v(\"x|twice\")) %><% block(\"upper\") %>a<% endblock() %>");

        assertThat(views.engine()
                        .loadExtension(extension, Map.of("tag", "b"), true)
                        .render("page", map("x", "<")))
                .isEqualTo("<b>&lt;&lt;trueA");
        assertThat(views.engine().loadExtension(extension, Map.of("tag", "b")).render("page", map("x", "<")))
                .isEqualTo("&lt;b&gt;&lt;&lt;trueA");
    }

    @Test
    void extensionThatFailsRegistersNothing() {
        Engine engine = views.with("page", "<%= early() %>").engine();

        assertThat(messageOf(() -> engine.loadExtension((registry, options) ->
                        registry.function("early", args -> 1).function("insert", args -> 2))))
                .contains("'insert' is taken");
        assertThat(messageOf(() -> engine.render("page", Map.of()))).contains("Unknown function 'early'");
    }

    @Test
    void laterRegistrationWinsAlsoAfterARender() {
        Engine engine = views.with("page", "<%= uri() %>").engine();
        assertThat(messageOf(() -> engine.render("page", Map.of()))).contains("Unknown function 'uri'");

        assertThat(engine.registerFunction("uri", args -> 1).render("page", Map.of()))
                .isEqualTo("1");
        assertThat(engine.loadExtension(new UriExtension()).render("page", map(UriExtension.PATH, "/A%20")))
                .isEqualTo("a%20");
        assertThat(engine.registerFunction("uri", args -> 2).render("page", Map.of()))
                .isEqualTo("2");
    }

    @Test
    void safeFunctionGetsKeysAndItemsEscapedButLiteralsAsTheyAre() {
        Engine engine = views.with(
                        "page",
                        "<%= show(v(\"x\"), list(\"<l>\", v(\"s\"), raw(\"s\")), Optional.of(v(\"s\").get()), null) %>")
                .engine()
                .registerFunction("show", Arrays::toString, true);

        assertThat(engine.render("page", map("x", Map.of("<k>", List.of("<v>")), "s", "<s>")))
                .isEqualTo("[{&lt;k&gt;=[&lt;v&gt;]}, [<l>, &lt;s&gt;, <s>], &lt;s&gt;, null]");
    }

    @Test
    void dataThatIsAlsoALiteralStillArrivesEscaped() {
        Engine engine = views.with("page", "<%= show(v(\"x\"), v(\"gone\", \"<b>\"), list(v(\"x\"))) %>")
                .engine()
                .registerFunction("show", Arrays::toString, true);

        assertThat(engine.render("page", map("x", "<b>"))).isEqualTo("[&lt;b&gt;, &lt;b&gt;, [&lt;b&gt;]]");
    }

    @Test
    void safeFunctionMayCastItsArgumentsWhateverTheData() {
        Engine engine = views.with("page", "<%= join(capture(() -> { %><i><% }), v(\"set\"), v(\"array\")) %>")
                .engine()
                .registerFunction("join", args -> (String) args[0] + (Set<?>) args[1] + ((String[]) args[2])[0], true);

        assertThat(engine.render("page", map("set", Set.of("&"), "array", new String[] {"&"})))
                .isEqualTo("<i>[&amp;]&amp;");
    }

    @Test
    void templatesExtendTheTemplateClass() {
        views.builder().templateClass(Shop.class);

        assertThat(views.render("<%= price(250) %>", "currency", "<€>")).isEqualTo("<b>2</b>&lt;€&gt;");
        assertThat(messageOf(() -> views.builder().templateClass(Hidden.class).build()))
                .contains("Hidden must be public");
    }
}
