package dev.foil.helpers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.testing.TemplateCase;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class BlocksTest extends TemplateCase {
    @Test
    void spacelessKeepsSpaceNextToText() {
        prints(
                "<% block(`spaceless`) %> \t<p> a  b </p>\r\n <p>\u00a0</p> c\n<% endblock() %>",
                "<p> a  b </p><p>\u00a0</p> c");
        prints("[<% block(`spaceless`) %>  <% endblock() %>]", "[]");
    }

    @Test
    void spacelessCopesWithAVeryLongRunOfSpace() {
        given("gap", " ".repeat(2_000_000));
        assertThat(render("<% block(`spaceless`) %><p><%= v(`gap`) %>x</p><% endblock() %>"))
                .hasSize(2_000_008);
    }

    @Test
    void repeatTakesItsCountFromDataToo() {
        given("stars", "3");
        prints("<% block(`repeat`, v(`stars`)) %>*<% endblock() %>", "***");
        prints("[<% block(`repeat`, Integer.MAX_VALUE) %><% endblock() %>]", "[]");
    }

    @Test
    void repeatRefusesToPassTheOutputLimit() {
        views.builder().maxOutputSize(1000);
        assertThat(render("<% block(`repeat`, 500) %>é<% endblock() %>")).hasSize(500);
        fails("<% block(`repeat`, 501) %>é<% endblock() %>", "repeat", "maxOutputSize");
        fails("<% block(`repeat`, Integer.MAX_VALUE) %>abc<% endblock() %>", "repeat", "maxOutputSize");
    }

    @Test
    void wrongArgumentsAreExplained() {
        fails("<% block(`repeat`) %><% endblock() %>", "repeat", "too few arguments");
        fails("<% block(`repeat`, -1) %><% endblock() %>", "from 0, but is '-1'");
        fails("<% block(`repeat`, list()) %><% endblock() %>", "but is a list");
        fails("<% block(`spaceless`, 1) %><% endblock() %>", "spaceless", "too many arguments");
    }

    @Test
    void aCustomBlockGetsDataEscapedAndTheAuthorsTextAsItIs() {
        engine().registerBlock("args", (html, args) -> html + Arrays.toString(args));
        given("x", "<x>");
        prints(
                "<% block(`args`, v(`x`), raw(`x`), e(`x`), `<y>`, 1, null) %><%= v(`x`) %><% endblock() %>",
                "&lt;x&gt;[&lt;x&gt;, <x>, &lt;x&gt;, <y>, 1, null]");
    }

    @Test
    void nestedBlocksKeepTheirOwnArguments() {
        prints("<% block(`repeat`, 3) %>a<% block(`repeat`, 2) %>b<% endblock() %><% endblock() %>", "abbabbabb");
    }

    @Test
    void aMisspeltUnclosedOrUnopenedBlockIsNamed() {
        fails("<% block(`repaet`, 1) %>", "Unknown block 'repaet'", "'repeat'");
        fails("<% block(`spaceless`) %>", "'spaceless' still open");
        fails("<% endblock() %>", "none is open");
    }
}
