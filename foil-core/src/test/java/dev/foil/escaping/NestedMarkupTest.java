package dev.foil.escaping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.foil.Html;
import dev.foil.Problem;
import dev.foil.internal.compiler.flow.EscapePlan;
import dev.foil.internal.compiler.parse.HelperTable;
import dev.foil.internal.compiler.parse.SyntaxTree;
import dev.foil.internal.compiler.parse.TemplateParser;
import dev.foil.internal.source.Source;
import dev.foil.testing.Warnings;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Client-side templates, conditional comments and scripts that wait for consent. Here x is {@code a:<-}. */
class NestedMarkupTest {
    private static final String X = "a:<-";

    private static Pages pages;

    @RegisterExtension
    final Warnings log = new Warnings();

    @BeforeAll
    static void start(@TempDir Path folder) {
        pages = new Pages(folder);
    }

    @ParameterizedTest
    @MethodSource
    void isReadAsWhatItBecomes(String template, String expected) {
        assertThat(pages.render(template, X)).isEqualTo(expected);
        assertThat(warningsOf(template)).isEmpty();
    }

    static Stream<Arguments> isReadAsWhatItBecomes() {
        return Table.of("""
                <script class=a type="text/plain">§</script> ==> <script class=a type="text/plain">"a:\\u003c-"</script>
                <script type="TEXT/plain" data-a="§">'§'</script> ==> <script type="TEXT/plain" data-a="a:&lt;-">'a:\\u003c-'</script>
                <script type="text/plain" <%= attrs(map()) %>>§</script> ==> <script type="text/plain" >"a:\\u003c-"</script>
                <script type="text/plain" id=a>§</script> ==> <script type="text/plain" id=a>a:&lt;-</script>
                <script type="x-shader/x-vertex" class=a>§</script> ==> <script type="x-shader/x-vertex" class=a>a:&lt;-</script>
                <script type=text/ng-template><a href="§" onclick="§"></script>§ ==> <script type=text/ng-template><a href="about:invalid" onclick="&quot;a:\\u003c-&quot;"></script>a:&lt;-
                <script type=text/html><input checked="<%= false %>"<%= attrs(map("id", 1)) %>></script> ==> <script type=text/html><input  id="1"></script>
                <script type=text/html><b title="</script>§ ==> <script type=text/html><b title="</script>a:&lt;-
                <!--[IF lt IE 9]><script src="§"></script>§><![endif]-->§ ==> <!--[IF lt IE 9]><script src="about:invalid"></script>a:&lt;&#45;><![endif]-->a:&lt;-
                <!--[if mso]><td class="a-§" <%= v("none", "b-") %>><![endif]--> ==> <!--[if mso]><td class="a-a:&lt;&#45;" b- ><![endif]-->
                <!--[if !mso]><!--><a href="§"><!--<![endif] <a href="§">--> ==> <!--[if !mso]><!--><a href="about:invalid"><!--<![endif] <a href="a:&lt;&#45;">-->
                <!--[i> <a href="§">--> ==> <!--[i> <a href="a:&lt;&#45;">-->
                <%= w(list(v("x")), "<script type=text/html><a href='%s'></script>") %> ==> <script type=text/html><a href='about:invalid'></script>
                <%= w(list(v("x")), "<script type=text/html><a href=%s></script>") %> ==> <script type=text/html><a href=a:&lt;-></script>
                """);
    }

    @ParameterizedTest
    @MethodSource
    void whatWouldNotCompileIsEscapedAsTextWithAWarning(String element, String expected, String reason) {
        String good = "<script type=text/html><a href='§'></script>";
        String template = good + "\n" + element + "\n" + good;

        assertThat(pages.render(template, X).lines())
                .containsExactly(good.replace("§", "about:invalid"), expected, good.replace("§", "about:invalid"));
        assertThat(warningsOf(template)).singleElement().satisfies(warning -> {
            assertThat(warning.line()).isEqualTo(2);
            assertThat(warning.message()).contains("escaped as plain text", reason);
        });
    }

    static Stream<Arguments> whatWouldNotCompileIsEscapedAsTextWithAWarning() {
        return Table.of("""
                <script type=text/html><a href="§" id=§></script> ==> <script type=text/html><a href="a:&lt;-" id=a:&lt;-></script> ==> unquoted
                <script type=text/html><a href="/a</§"></script> ==> <script type=text/html><a href="/a</&#97;:&lt;-"></script> ==> less-than
                <script type=text/plain class=a>§ // §</script> ==> <script type=text/plain class=a>a:&lt;- // a:&lt;-</script> ==> script comment
                <!--[if mso]><§><![endif]--> ==> <!--[if mso]><a:&lt;&#45;><![endif]--> ==> tag name
                <!--[if mso]><% if (true) { %><b id="<% } %>§<![endif]--> ==> <!--[if mso]><b id="a:&lt;&#45;<![endif]--> ==> ambiguous
                <% if (true) { %><script type=text/html><% } else { %><script type=text/csv><% } %><b id="§"></script> ==> <script type=text/html><b id="a:&lt;-"></script> ==> ambiguous
                """);
    }

    @Test
    void anyNumberOfElementsMayFallBack() {
        String element = "<script type=text/html><b id=§></script>\n";

        assertThat(pages.render(element.repeat(50), "1"))
                .isEqualTo(element.replace("§", "1").repeat(50));
    }

    @Test
    void aFaultOutsideIsStillAnError() {
        assertThatThrownBy(() -> pages.render("<script type=text/html>§</script>\n<b id=§>", X))
                .hasMessageContainingAll(".foil:2", "unquoted");
    }

    @Test
    void markupThatWouldEndTheElementIsEscaped() {
        assertThat(pages.render("<script type=text/html>§</script>", Html.of("<SCRIPT></SCRIPT>")))
                .isEqualTo("<script type=text/html>&lt;SCRIPT&gt;&lt;/SCRIPT&gt;</script>");
        assertThat(pages.page("<!--[if mso]>§ --¶<![endif]-->").render(Html.of("<!-- a -->"), Html.of("><b>")))
                .isEqualTo("<!--[if mso]>&lt;!-- a --&gt; --&gt;&lt;b&gt;<![endif]-->");
        assertThat(log.messages()).isNotEmpty().allMatch(message -> message.contains("would end the"));
    }

    private static List<Problem> warningsOf(String template) {
        Source source = new Source("page.foil", template.replace("§", "<%= x %>"));
        SyntaxTree tree = TemplateParser.parse(source);
        // As the linter asks for them.
        return EscapePlan.mayWarn(tree)
                ? EscapePlan.of(tree, HelperTable.builtIn("T")).warnings()
                : List.of();
    }
}
