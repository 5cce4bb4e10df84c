package dev.foil.helpers;

import static dev.foil.testing.Views.map;
import static dev.foil.testing.Views.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.Foil;
import dev.foil.Html;
import dev.foil.testing.TemplateCase;
import java.net.URI;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ArraizeTest extends TemplateCase {
    interface Shape {}

    record Circle(String label, int radius) implements Shape {}

    record Square(int side) implements Shape {}

    static final class Link {
        private Link next;

        public Link getNext() {
            return next;
        }
    }

    @Test
    void recordsBeansAndContainersBecomeMapsAndLists() {
        Object graph =
                map("shapes", new Shape[] {new Circle("c", 1)}, "link", new Link(), "set", Set.of(Optional.of(5)));
        assertThat(Foil.arraize(graph))
                .isEqualTo(map(
                        "shapes",
                        List.of(map("label", "c", "radius", 1)),
                        "link",
                        map("next", null),
                        "set",
                        List.of(5)));
    }

    @Test
    void singleValuesStayWhatTheyAre() {
        List<Object> values = Arrays.asList(
                null, "s", 'c', 1.5, true, DayOfWeek.FRIDAY, LocalDate.EPOCH, new UUID(1, 2), Path.of("a", "b"));
        assertThat(Foil.arraize(values, true)).isEqualTo(values);
    }

    @Test
    void aClassIsLeftOut() {
        assertThat(Foil.arraize(map("type", String.class))).isEqualTo(map("type", null));
    }

    @Test
    void escapedTextIsNotEscapedAgain() {
        given("c", Foil.arraize(Foil.arraize(new Circle("<o> & x", 1), true), true));
        prints("v(`c.label`)", "&lt;o&gt; &amp; x");
        prints("e(`c.label`)", "&lt;o&gt; &amp; x");
        prints("<p title=`<%= v(`c.label`) %>`>", "<p title=`&lt;o&gt; &amp; x`>");
        prints("d(`c.label`)", "<o> & x");
    }

    @Test
    void escapingProtectsAnEngineWithoutAutoescape() {
        views.builder().autoescape(false);
        given("all", Foil.arraize(List.of("<a>", '<', new StringBuilder("&"), URI.create("/?a&b")), true));
        prints("walk(`all`, `%s `)", "&lt;a&gt; &lt; &amp; /?a&amp;b ");
    }

    @Test
    void theMostSpecificTransformerWins() {
        Map<Class<?>, Function<Object, ?>> transformers =
                Map.of(Shape.class, shape -> "shape", Circle.class, circle -> "circle");
        assertThat(Foil.arraize(List.of(new Square(1), new Circle("c", 1)), false, transformers))
                .isEqualTo(List.of("shape", "circle"));
    }

    @Test
    void aTransformersResultIsConvertedAndEscaped() {
        assertThat(Foil.arraize(new Square(1), true, Map.of(Square.class, square -> new Circle("<", 2))))
                .isEqualTo(map("label", Html.of("&lt;"), "radius", 2));
    }

    @Test
    void aTransformerMayReturnItsOwnClass() {
        assertThat(Foil.arraize(
                        new Circle(" c ", 1),
                        false,
                        Map.of(String.class, text -> text.toString().strip())))
                .isEqualTo(map("label", "c", "radius", 1));
    }

    @Test
    void aFailingTransformerIsNamed() {
        assertThat(messageOf(() -> Foil.arraize(new Square(1), false, Map.of(Square.class, square -> (String) square))))
                .contains("transformer", "Square");
    }

    @Test
    void aCycleIsAnError() {
        Link link = new Link();
        link.next = link;
        assertThat(messageOf(() -> Foil.arraize(link))).contains("cycle", "Link");
    }

    @Test
    void depthHasALimit() {
        assertThat(Foil.arraize(nested(200, 1))).isInstanceOf(List.class);
        assertThat(messageOf(() -> Foil.arraize(nested(201, 1)))).contains("limit of 200");
    }

    @Test
    void aSharedObjectIsNoCycleAndIsConvertedOnce() {
        List<?> result = (List<?>) Foil.arraize(nested(100, 2));
        assertThat(result.get(0) == result.get(1)).isTrue();
    }

    private static Object nested(int depth, int width) {
        Object value = "core";
        for (int i = 0; i < depth; i++) {
            value = Collections.nCopies(width, value);
        }
        return value;
    }
}
