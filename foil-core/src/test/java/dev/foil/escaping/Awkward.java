package dev.foil.escaping;

import java.util.List;
import java.util.Random;

/** Strings that try to leave the place they are printed in. Those that get out call {@code escaped()}. */
public final class Awkward {
    static final List<String> STRINGS = List.of(
            "",
            "plain é 😀",
            "<script>escaped()</script>",
            "</script><script>escaped()</script>",
            "</title></textarea></style></xmp></noscript><img src=x onerror=escaped()>",
            "\"><img src=x onerror=escaped()>",
            "' onfocus='escaped()' autofocus='",
            "--><img src=x onerror=escaped()>",
            "]]><img src=x onerror=escaped()>",
            "<!--<script>",
            "'+escaped()+'",
            "\"+escaped()+\"",
            "\\'+escaped()//",
            "`+escaped()+`",
            "${escaped()}",
            "{escaped()}",
            "escaped()",
            "&#39;+escaped()+&#39;",
            "apos;+escaped()+'",
            "lt;img src=x onerror=escaped()>",
            "javascript:escaped()",
            " \tjava\nscript:escaped()",
            "data:text/html,<script>escaped()</script>",
            "red; } * { display: none } a {",
            "\"); display: none; (\"",
            "a\\",
            "line\nbreak\u2028\u2029\ttab",
            "/script ",
            "--",
            "100% a+b&c=d#e?f");

    private static final List<String> PIECES = List.of(String.join(
                    "~",
                    "<~>~\"~'~`~&~\\~/~-~--~!~=~ ~\t~\n~\r~\f~;~:~,~.~@~#~?~%~$~{~}~(~)~[~]~]]~*~+~a~Z~0~é~😀",
                    "\u2028~\u0001~\u007f~\u00a0~script~/script~style~title~javascript~http~url~amp;~lt;~quot~#39;")
            .split("~"));

    private Awkward() {}

    /** A few pieces of syntax, and now and then one of the whole strings. */
    public static String next(Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(6); i > 0; i--) {
            List<String> from = random.nextInt(12) == 0 ? STRINGS : PIECES;
            text.append(from.get(random.nextInt(from.size())));
        }
        return text.toString();
    }
}
