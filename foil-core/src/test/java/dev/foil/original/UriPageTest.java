package dev.foil.original;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.ext.LinksExtension;
import dev.foil.ext.UriExtension;
import dev.foil.testing.TemplateCase;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** What PHP Foil's page on URI helpers shows. */
class UriPageTest extends TemplateCase {
    private void visit(String path) {
        engine().loadExtension(new UriExtension(), Map.of("pathinfo", path));
    }

    private void visitWithHome(String path) {
        engine().loadExtension(new UriExtension(), Map.of("pathinfo", path, "home", "wiki"));
    }

    @Test
    void theHelpersAreOffByDefault() {
        fails("uri()", "uri");
    }

    @Test
    void theHomePageIsASlash() {
        visit("");
        prints("uri().is(`/`) && uri().match(`^/$`)", "true");
    }

    @Test
    void isComparesTheWholePath() {
        visit("/trails/north");
        prints("uri().is(`trails/north`) + ` ` + uri().is(`trails`)", "true false");
    }

    @Test
    void isGivesYesNoOrNothing() {
        visit("/trails/north");
        prints(
                "<%= uri().is(`trails/north`, `Y`) %>|<%= uri().is(`huts`, `Y`) %>|<%= uri().is(`huts`, `Y`, `N`) %>",
                "Y||N");
    }

    @Test
    void isChecksOneSegment() {
        visit("/trails/north");
        prints(
                "<%= uri().is(2, `north`) %>|<%= uri().is(1, `trails`, `Y`) %>|<%= uri().is(1, `north`, `Y`, `N`) %>",
                "true|Y|N");
    }

    @Test
    void homeIsLeftOutOfPathAndSegments() {
        visitWithHome("/wiki/maps");
        prints("uri().is(`maps`) && uri().is(1, `maps`)", "true");
        prints("uri().is(`wiki/maps`) || uri().is(1, `wiki`)", "false");
    }

    @Test
    void homeItselfIsTheHomePage() {
        visitWithHome("/wiki");
        prints("uri().is(`/`)", "true");
    }

    @Test
    void hasChecksTheStart() {
        visit("/trails/north");
        prints(
                "<%= uri().has(`trails`) %>|<%= uri().has(`trails/north`, `Y`) %>|<%= uri().has(`north`) %>|<%= uri().has(`trails/north/1`, `Y`, `N`) %>",
                "true|Y|false|N");
    }

    @Test
    void matchSeesThePathWithoutOuterSlashes() {
        visit("/trails/north/");
        prints("<%= uri().match(`^trails/.+h$`) %>|<%= uri().match(`[0-9]`, `Y`, `N`) %>", "true|N");
    }

    @Test
    void aMenuMarksThePageAndItsParent() {
        visit("/trails/north");
        engine().loadExtension(new LinksExtension());
        String menu = render("""
<a href="<%= link("/") %>" <%= uri().is("/", "class='on'") %>>Start</a>
<a href="<%= link("trails") %>" <%= uri().has("trails", "class='on'") %>>Trails</a>
<a href="<%= link("trails/north") %>" <%= uri().is("trails/north", "class='on'") %>>North</a>
<a href="<%= link("trails/south") %>" <%= uri().is("trails/south", "class='on'") %>>South</a>
""");
        assertThat(Jsoup.parse(menu).select(".on").eachAttr("href")).containsExactly("/trails", "/trails/north");
    }
}
