package dev.foil.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsIT {
    @RegisterExtension
    final OpenShop shop = new OpenShop();

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            <%= tea.nmae() %>                         => Error [nmae] The method nmae() is undefined for the type Tea
            <%= steep() + unknownThing %>             => Error [unknownThing] unknownThing cannot be resolved
            <% int n = tea; %>                        => Error [tea] Type mismatch
            <% int = 1; %>                            => Error [int] Syntax error
            <% if (true) { %>                         => Error [{] This { is never closed
            <%@ nonsense %> text                      => Error [<%@ nonsense %>] Unknown directive
            <%@ import shop.Tae %> text               => Error [shop.Tae] The import
            <% push("foot"); endpush() %>             => Warning [foot] Nothing prints
            <<%= tea %>>                              => Error [<%= tea %>]
            <%= insert("parts/tea-crad") %>           => Error [parts/tea-crad] There is no template
            <%= msg("cart.titel") %>                  => Warning [cart.titel] There is no message
            <%= asset("/css/sight.css?v=1") %>        => Warning [css/sight.css] There is no static file
            <%= field("tea.origin.county").value() %> => Warning [county] Origin has no property
            <% insert("welcome") %>                   => Warning [insert("welcome")] What insert(...) gives is not printed
            <% tea.name() %>                          => Warning [tea.name()] What name() gives is not printed
            <%= insert("parts/tea-card", map("tea", 1)) %> => Warning [1] The param 'shop.Tea tea'
            <%= insert("parts/tea-card", map("sise", 1)) %> => Warning [sise] The key 'sise' is never read
            <% layout("layouts/base"); section("titel"); stop() %> => Warning [titel] No layout of this file prints
            <%= v("name|shuot") %>                    => Information [shuot] The editor knows no filter
            <% block("boxde"); endblock() %>          => Information [boxde] The editor knows no block
            <%= mgs("cart.title") %>                  => Information [mgs] The editor knows no function
            """)
    void aMistakeIsMarkedWhereItIs(String text, String expected) {
        assertThat(shop.withParams(text).diagnostics())
                .singleElement()
                .asString()
                .startsWith(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<%= T.v(\"a|shout\") %><%= steep() %><%= ounces(1).isNaN() %><%= link(\"/\") %><%= csrf() %>",
                "<%-- foil:ignore --%>\n<%= msg(\"cart.titel\") %>",
                "<% layout(\"layouts/base\") %><% section(\"receipt\") %>A handler asks for this alone.<% stop() %>",
                "<%= registeredElsewhere(tea) %><%= v(\"a|registeredElsewhere\") %>",
                "<% var x = registeredElsewhere(t -> t.name()); int n = x.size(); for (var y : x) { %><%= y.z() %><% } %>",
                "<%= new Object() { public String toString() { return \"\" + registeredElsewhere(); } } %>",
                "<%= msg(List.of(\"a\").contains(tea.name()) ? \"cart.title\" : Map.of(\"b\", \"c\").get(\"b\")) %>",
                "<%@ import static java.lang.String.join %><%= join(\"-\", \"a\", \"b\").length() %>",
                "<%= insertif(\"absent\") %><%= insert(\"parts/\" + tea.name()) %><%= insert(list(\"absent\", \"welcome\")) %>",
                "<%= msg(\"cart.\" + tea.name()) %><%= asset(\"js/built-later.js\") %>",
                "<%= field(\"tea.*\").hasErrors() %><%= field(\"tea.blend[0].organic\").id() %><%= field(\"other.x\").id() %>"
            })
    void whatMayBeRightIsLeftAlone(String text) {
        assertThat(shop.withParams(text).diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void positionsCountLineBreaksAndEmoji(String lineBreak) {
        assertThat(shop.page("\uFEFF😀" + lineBreak + lineBreak + "\t😀é <%= \"😀\".sise() %>" + lineBreak)
                        .diagnostics())
                .singleElement()
                .asString()
                .startsWith("Error [sise]");
    }

    @Test
    void aByteOrderMarkIsNoMarkup() {
        assertThat(shop.page("\uFEFF<% layout(\"parts/panel\") %>").diagnostics())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<%@ import shop.T¦ae %>",
                "<%@ param sh¦op.Orders orders %>",
                "<%= ti¦tle %><%@ param String title %>",
                "<% for (int count : List.of(1)) {} %><%= co¦unt %>",
                "<%= List.of(1).stream().map(count -> 1).toList() %><%= co¦unt %>",
                "<%= List.of(1).stream().reduce(0, (count, next) -> next) %><%= co¦unt %>",
                "<% if (raw(\"x\") instanceof Integer count) {} %><%= co¦unt %>",
                "<% try {} catch (RuntimeException count) {} %><%= co¦unt %>"
            })
    void noParamIsOfferedThatWouldNotCompile(String text) {
        Buffer page = shop.page(text);
        assertThat(page.diagnostics()).isNotEmpty();
        assertThat(page.fixes().keySet()).noneMatch(title -> title.startsWith("Declare"));
    }

    @Test
    void anEditIsCheckedAgain() {
        Buffer page = shop.page("😀\r\n<%= \"😀\".sise() %>");
        assertThat(page.diagnostics()).hasSize(1);
        TextDocumentContentChangeEvent change =
                new TextDocumentContentChangeEvent(new Range(new Position(1, 9), new Position(1, 13)), "length");
        shop.session
                .server
                .getTextDocumentService()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(page.uri, -1), List.of(change)));
        assertThat(shop.session.diagnostics(page.uri, -1, any -> true)).isEmpty();
    }

    @Test
    void aFixAddsTheImport() {
        assertThat(shop.page("<%-- A page --%>\r\n<%@ param Ori¦gin origin %>\r\n")
                        .fixes())
                .containsEntry(
                        "Import shop.Origin",
                        "<%@ import shop.Origin %>\r\n<%-- A page --%>\r\n<%@ param Origin origin %>\r\n");
        assertThat(shop.page("<%= Ori¦gin.LIMIT %>").fixes()).containsKey("Import shop.Origin");
    }

    @Test
    void aFixAddsTheMissingEqualsSign() {
        assertThat(shop.page("😀<% ins¦ert(\"welcome\") %>").fixes()).containsValue("😀<%= insert(\"welcome\") %>");
    }

    @Test
    void aFixDeclaresTheParam() {
        assertThat(shop.withParams("<%= ori¦gin.getCountry() %>").fixes())
                .containsEntry(
                        "Declare the param shop.Origin origin",
                        OpenShop.PARAMS + "<%@ param shop.Origin origin %>\n<%= origin.getCountry() %>");
        assertThat(shop.page("<%= ti¦tle %>").fixes())
                .containsEntry("Declare the param String title", "<%@ param String title %>\n<%= title %>");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            <%= tea.nm¦ae() %>                   => <%= tea.name() %>
            <%= tae¦s.size() %>                  => <%= teas.size() %>
            <%= shop.Origin.LIM¦T %>             => <%= shop.Origin.LIMIT %>
            <% Stir¦ng s; %>                     => <% String s; %>
            <%= mg¦s("cart.title") %>            => <%= msg("cart.title") %>
            <%= msg("cart.tit¦el") %>            => <%= msg("cart.title") %>
            <%= v("name|shu¦ot") %>              => <%= v("name|shout") %>
            <%= insert("wel¦com") %>             => <%= insert("welcome") %>
            <%= field("tea.gra¦sm").id() %>      => <%= field("tea.grams").id() %>
            """)
    void aFixTakesTheNearestName(String text, String expected) {
        assertThat(shop.withParams(text).fixes()).containsValue(OpenShop.PARAMS + expected);
    }
}
