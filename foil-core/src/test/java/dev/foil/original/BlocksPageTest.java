package dev.foil.original;

import dev.foil.testing.TemplateCase;
import org.junit.jupiter.api.Test;

/** What PHP Foil's pages on blocks and custom blocks show. */
class BlocksPageTest extends TemplateCase {
    @Test
    void repeatPrintsItsMarkupAgain() {
        prints("<% block(`repeat`, 2) %>\n<p>echo</p>\n<% endblock() %>\n", "<p>echo</p>\n<p>echo</p>\n");
    }

    @Test
    void spacelessJoinsTags() {
        prints("<% block(`spaceless`) %>\n\n<nav>\n  <a>up</a>\n</nav>\n\n<% endblock() %>", "<nav><a>up</a></nav>");
    }

    @Test
    void blocksNest() {
        prints(
                "<% block(`spaceless`) %><% block(`repeat`, 2) %> <br> <% endblock(`repeat`) %><% endblock(`spaceless`) %>",
                "<br><br>");
    }

    @Test
    void endblockChecksThatItClosesTheLastOpenedBlock() {
        fails(
                "<% block(`repeat`, 1) %><% block(`spaceless`) %><% endblock(`repeat`) %>",
                "'repeat'", "'spaceless' is still open");
    }

    @Test
    void aCustomBlockTransformsItsMarkup() {
        engine().registerBlock("breaks", (html, args) -> html.strip().replace("\n", "<br>"));
        prints("<% block(`breaks`) %>\nred\ngreen\n<% endblock() %>", "red<br>green");
    }

    @Test
    void aCustomBlockTakesAnyNumberOfArguments() {
        engine().registerBlock("mark", (html, words) -> {
            String marked = html;
            for (Object word : words) {
                marked = marked.replace(word.toString(), "<mark>" + word + "</mark>");
            }
            return marked;
        });
        prints(
                "<% block(`mark`, `oak`, `elm`) %>oak, fir, elm<% endblock() %>",
                "<mark>oak</mark>, fir, <mark>elm</mark>");
    }
}
