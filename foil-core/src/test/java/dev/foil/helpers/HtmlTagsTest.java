package dev.foil.helpers;

import dev.foil.testing.TemplateCase;
import org.junit.jupiter.api.Test;

class HtmlTagsTest extends TemplateCase {
    @Test
    void anAnchorEscapesItsTextAndChecksItsUrl() {
        given("url", "javascript:x()", "text", "<Map>");
        prints(
                "html(`anchor`, v(`url`), v(`text`), map(`title`, v(`text`)))",
                "<a href=`about:invalid` title=`&lt;Map&gt;`>&lt;Map&gt;</a>");
        prints("html(`a`, `/m`, html(`img`, `m.png`))", "<a href=`/m`><img src=`m.png` alt=`m`></a>");
    }

    @Test
    void aRawAnchorTakesMarkupOnlyFromTheAuthor() {
        given("text", "<i>Map</i>");
        prints("html(`anchorRaw`, `/`, `<b>Map</b>`)", "<a href=`/`><b>Map</b></a>");
        prints("html(`anchorRaw`, `/`, raw(`text`))", "<a href=`/`><i>Map</i></a>");
        prints("html(`anchorRaw`, `/`, v(`text`))", "<a href=`/`>&lt;i&gt;Map&lt;/i&gt;</a>");
    }

    @Test
    void anImagesAltIsItsFileNameUnlessGiven() {
        prints("html(`img`, `/a.b/c.d.png?v=1.2`)", "<img src=`/a.b/c.d.png?v=1.2` alt=`c.d`>");
        prints("html(`img`, `c.png`, map(`width`, 9, `alt`, ``))", "<img src=`c.png` alt=`` width=`9`>");
    }

    @Test
    void labelBaseAndTitle() {
        prints("html(`label`, `A&B`)", "<label>A&amp;B</label>");
        prints("html(`base`, `/x/`)", "<base href=`/x/`>");
        prints("html(`title`, `</title>`)", "<title>&lt;/title&gt;</title>");
    }

    @Test
    void aHandlerIsCodeOnlyAsALiteral() {
        given("code", "steal()");
        prints("html(`tag`, `p`, map(`onclick`, `go()`))", "<p onclick=`go()`>");
        prints("html(`tag`, `p`, map(`onclick`, v(`code`)))", "<p onclick=`&quot;steal()&quot;`>");
    }

    @Test
    void dataNamesOnlyAHarmlessTag() {
        given("heading", "h2", "frame", "IFRAME", "broken", "p onclick=x");
        prints("<%= html(`tag`, v(`heading`)) %><%= html(`tag`, `/` + v(`heading`)) %>", "<h2></h2>");
        prints("html(`tag`, `my-chart`)", "<my-chart>");
        prints("html(`tag`, raw(`frame`))", "<IFRAME>");
        fails("html(`tag`, v(`frame`))", "'iframe'", "trusted");
        fails("html(`tag`, v(`broken`))", "is no tag name");
        fails("html(`tag`, `/p`, map(`id`, 1))", "an end tag has no attributes");
    }

    @Test
    void aTagThatWouldChangeThePlaceIsRefused() {
        fails("html(`tag`, `script`)", "write <script> in the template");
        fails("html(`tag`, `Style`)", "write <style> in the template");
    }

    @Test
    void aFormPostsUnlessToldOtherwise() {
        prints("html(`form`)", "<form method=`post` enctype=`multipart/form-data`>");
        prints(
                "html(`form`, map(`action`, `/s`, `method`, `get`, `id`, `f`))",
                "<form id=`f` method=`get` action=`/s`>");
    }

    @Test
    void listsTakeAttributesBeforeTheItems() {
        prints("html(`ul`, map(`id`, `u`), list(`<`))", "<ul id=`u`>\n<li>&lt;</li>\n</ul>");
        fails("html(`ul`, list(`<`), map(`id`, `u`))", "[, attributes], items", "but got a list");
        prints("html(`ol`, map(`x`, map(`id`, 1), `key`, `y`))", "<ol>\n<li id=`1`>x</li>\n<li>y</li>\n</ol>");
        prints("html(`ul`, trusted(list(`<hr>`)))", "<ul>\n<li><hr></li>\n</ul>");
    }

    @Test
    void withoutItemsThereIsNoList() {
        prints("html(`ul`, v(`absent`))", "");
        prints("html(`ul`, map(`id`, `u`), v(`absent`))", "");
    }

    @Test
    void headElementsComeOneToALine() {
        prints(
                "html(`metas`, map(`charset`, `utf-8`), list(map(`name`, `<`)))",
                "<meta charset=`utf-8`>\n<meta name=`&lt;`>");
        prints("html(`links`, map(`href`, `javascript:x`))", "<link href=`about:invalid`>");
        prints("html(`scripts`, list(`a.js`, `b.js`))", "<script src=`a.js`></script>\n<script src=`b.js`></script>");
        prints("html(`styles`, `p.css`, map(`media`, `print`))", "<link rel=`stylesheet` href=`p.css` media=`print`>");
    }

    @Test
    void elementsAreEscapedWithAutoescapeOffToo() {
        views.builder().autoescape(false);
        prints("html(`label`, `<`, map(`for`, `<`))", "<label for=`&lt;`>&lt;</label>");
    }

    @Test
    void aWrongCallShowsTheRightOne() {
        fails("html(`anchr`)", "Unknown HTML helper 'anchr'", "'anchor'");
        fails("html(`anchor`, `/`)", "html(\"anchor\", href, text[, attributes]): too few arguments");
        fails("html(`base`, 1, 2)", "too many arguments");
        fails("html(`img`, `a.png`, `Alt`)", "attributes must be a map, but got 'Alt'");
        fails("html(`label`, map(), `Name`)", "html(\"label\"");
        fails("html(`title`, list(1))", "text must be a single value, but is a list");
        fails("html(`tag`, `p`, map(`a b`, 1))", "is no attribute name");
    }

    @Test
    void tagsAndInputAreFunctionsOnRequest() {
        views.builder().htmlTagsFunctions(true);
        prints(
                "<%= anchorRaw(`/`, `<b>`) %><%= input(map(`name`, `q`)) %><%= a(`x`).size() %>",
                "<a href=`/`><b></a><input type=`text` name=`q`>0");
        fails("submit(map())", "submit");
    }

    @Test
    void tagsAreNoFunctionsByDefault() {
        fails("img(`a.png`)", "img");
    }

    @Test
    void classMayBeAList() {
        prints("html(`tag`, `p`, map(`class`, list(`a`, null, ``, `<b`)))", "<p class=`a &lt;b`>");
    }
}
