package dev.foil.sample.view;

import dev.foil.Extension;
import dev.foil.Html;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.springframework.stereotype.Component;
import org.springframework.web.util.HtmlUtils;

/** The blog's own filters, function and block. Being a bean is all it takes to get them loaded. */
@Component
class BlogExtension implements Extension {
    private static final int WORDS_A_MINUTE = 200;
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Parser PARSER = Parser.builder().build();
    // Html.of() vouches for the result, so a post must not bring tags or script URLs of its own.
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().escapeHtml(true).sanitizeUrls(true).build();

    @Override
    public void setup(Registry registry, Map<String, ?> options) {
        registry.filter("markdown", (text, args) -> Html.of(markdown(text.toString())))
                .filter("mark", (text, args) -> mark(text.toString(), String.valueOf(args[0])))
                .function("minutesToRead", args -> minutesToRead(String.valueOf(args[0])))
                .block("markdown", (text, args) -> markdown(text));
    }

    private static String markdown(String text) {
        return RENDERER.render(PARSER.parse(text));
    }

    private static long minutesToRead(String text) {
        return 1 + WORD.matcher(text).results().count() / WORDS_A_MINUTE;
    }

    /** Highlights what the visitor searched for. A filter gets the real text, so one that makes markup escapes it. */
    private static Html mark(String text, String query) {
        var html = new StringBuilder();
        Matcher match = Pattern.compile(query, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text);
        int end = 0;
        while (!query.isEmpty() && match.find()) {
            html.append(HtmlUtils.htmlEscape(text.substring(end, match.start())));
            html.append("<mark>").append(HtmlUtils.htmlEscape(match.group())).append("</mark>");
            end = match.end();
        }
        return Html.of(html + HtmlUtils.htmlEscape(text.substring(end)));
    }
}
