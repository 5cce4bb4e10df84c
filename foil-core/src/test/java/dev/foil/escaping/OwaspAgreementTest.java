package dev.foil.escaping;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.owasp.encoder.Encode;

/** Where OWASP's output does not fit, ours escapes at least what it does and stands for the same text. */
class OwaspAgreementTest {
    private static final int ROUNDS = 2_000;

    @TempDir
    Path folder;

    private final Random random = new Random(4);

    @Test
    void htmlDiffersOnlyInSpellingAndInKeepingControlCharacters() {
        Pages.Page page = new Pages(folder).page("§|<%= e(\"x\").toString().length() %>");
        for (int i = 0; i < ROUNDS; i++) {
            String text = Awkward.next(random).replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f]", "");
            String owasp = Encode.forHtml(text).replace("&#34;", "&quot;").replace("&#39;", "&#039;");

            assertThat(page.render(text)).isEqualTo(owasp + "|" + owasp.length());
            assertThat(Parser.unescapeEntities(owasp, true)).isEqualTo(text);
        }
    }

    @Test
    void scriptStringsMeanTheSame() {
        Pages.Page page = new Pages(folder).page("<script>`§`</script>");
        for (int i = 0; i < ROUNDS; i++) {
            String text = Awkward.next(random);

            assertThat(Decoders.json(inside(page.render(text)), "\"'`<>&$"))
                    .isEqualTo(Decoders.script(Encode.forJavaScript(text)));
        }
    }

    @Test
    void scriptStringsEscapeAllThatOwaspDoes() {
        Pages.Page page = new Pages(folder).page("<script>`§`</script>");
        for (char c = 0; c < 0x2100; c++) {
            String text = String.valueOf(c);
            // OWASP escapes every character of these delimiters. We escape the <, or what follows a fixed one.
            if (!Encode.forJavaScript(text).equals(text) && "</script <!--SCRIPT".indexOf(c) < 0) {
                assertThat(inside(page.render(text))).startsWith("\\");
            }
        }
    }

    @Test
    void urlComponentsAreTheSame() {
        Pages.Page page = new Pages(folder).page("<a href='?§'>");
        for (int i = 0; i < ROUNDS; i++) {
            String text = Awkward.next(random) + Character.toString(0xE000 + random.nextInt(0x100000));

            assertThat(page.render(text)).isEqualTo("<a href='?" + Encode.forUriComponent(text) + "'>");
        }
    }

    private static String inside(String script) {
        return script.substring("<script>`".length(), script.length() - "`</script>".length());
    }
}
