package dev.foil.fuzz;

import dev.foil.FoilException;
import dev.foil.internal.escape.EscapePolicy;
import dev.foil.internal.escape.Escaper;
import dev.foil.internal.html.Slot;
import dev.foil.internal.output.Utf8Buffer;
import dev.foil.internal.parse.Node;
import dev.foil.internal.parse.ParsedTemplate;
import dev.foil.internal.place.PlacedTemplate;
import dev.foil.internal.place.Placer;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Jazzer target: whatever parses, the state machine and the flow analysis give each print tag a slot that the escaper
 * can write for, or a {@link FoilException}.
 */
public final class PlaceFuzzer {
    private static final EscapePolicy POLICY = new EscapePolicy(Set.of(), null);
    private static final List<String> VALUES = List.of("", "1", "/a:\"<&-", "http");

    /** Held, so that its level is not lost to the garbage collector. */
    private static final java.util.logging.Logger WARNINGS = java.util.logging.Logger.getLogger("dev.foil.escape");

    private PlaceFuzzer() {}

    public static void fuzzerInitialize() {
        WARNINGS.setLevel(java.util.logging.Level.OFF);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        place(Fragments.template(input));
    }

    /** Whether the text was accepted. */
    static boolean place(String text) {
        ParsedTemplate parsed = ParserFuzzer.parse(text);
        if (parsed == null) {
            return false;
        }
        try {
            PlacedTemplate placed = Placer.place(parsed, "T");
            Utf8Buffer out = new Utf8Buffer(64, 1 << 20);
            Iterator<Slot> slots = placed.slots().iterator();
            for (Node node : placed.nodes()) {
                if (node instanceof Node.Text fixed) {
                    out.write(fixed.text());
                } else if (node instanceof Node.Print) {
                    Escaper.write(slots.next(), VALUES.get(node.start() % VALUES.size()), out, POLICY);
                }
            }
            return true;
        } catch (FoilException refused) {
            return false;
        }
    }
}
