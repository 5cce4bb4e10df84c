package dev.foil.escaping;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads values back, strictly and with none of the engine's code. */
final class Decoders {
    private static final Pattern JSON_ESCAPE = Pattern.compile("\\\\(u[0-9a-f]{4}|[\"\\\\nrt])");
    private static final Pattern SCRIPT_ESCAPE = Pattern.compile("\\\\(u[0-9a-f]{4}|x[0-9a-f]{2}|.)");
    private static final Pattern CSS_ESCAPE = Pattern.compile("\\\\([0-9a-f]{1,6}) ?");

    private Decoders() {}

    /** The inside of a string that is valid in JSON and that the given characters would end. */
    static String json(String inside, String delimiters) {
        assertThat(JSON_ESCAPE.matcher(inside).replaceAll("").chars())
                .noneMatch(c -> c < ' ' || c == '\\' || c == 0x2028 || delimiters.indexOf(c) >= 0);
        return script(inside);
    }

    static String script(String inside) {
        return SCRIPT_ESCAPE.matcher(inside).replaceAll(match -> {
            String escape = match.group(1);
            int control = "btnfr".indexOf(escape.charAt(0));
            String text = escape.length() > 1
                    ? Character.toString(Integer.parseInt(escape.substring(1), 16))
                    : control < 0 ? escape : "\b\t\n\f\r".substring(control, control + 1);
            return Matcher.quoteReplacement(text);
        });
    }

    static String css(String inside) {
        assertThat(inside).doesNotContain("\"", "'", "\n", "\r", "\f");
        return CSS_ESCAPE
                .matcher(inside)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    static String percent(String encoded) {
        return URLDecoder.decode(encoded.replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
