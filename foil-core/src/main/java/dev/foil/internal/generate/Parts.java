package dev.foil.internal.generate;

import dev.foil.internal.parse.Node;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * Picks the stretches of a long template that get a method of their own. HotSpot does not compile methods over 8,000
 * bytes, and the JVM allows none over 64 KB. Each part is a lambda, so the author's locals stay in reach.
 *
 * @param starts the nodes before which a part opens
 * @param ends the nodes after which a part closes
 */
record Parts(BitSet starts, BitSet ends) {
    /** Small enough for the JIT to inline all that a part calls. */
    private static final int PART_WEIGHT = 48;

    private static final int UNSPLIT_WEIGHT = 3 * PART_WEIGHT;

    static Parts of(List<Node> nodes) {
        Parts parts = new Parts(new BitSet(), new BitSet());
        if (nodes.stream().mapToInt(node -> 1 + node.tokens().size() / 8).sum() <= UNSPLIT_WEIGHT) {
            return parts;
        }
        Set<String> reassigned = Statement.reassignedNames(nodes);
        int start = 0;
        int weight = 0;
        int index = 0;
        while (index < nodes.size()) {
            Statement next = Statement.startingAt(nodes, index, reassigned);
            if (next == null || !next.movable() || next.weight() > UNSPLIT_WEIGHT) {
                // It stays where it is, but the statements in its blocks are looked at in turn.
                parts.add(start, index, weight);
                start = ++index;
                weight = 0;
                continue;
            }
            index = next.to();
            weight += next.weight();
            if (weight >= PART_WEIGHT) {
                parts.add(start, index, weight);
                start = index;
                weight = 0;
            }
        }
        parts.add(start, index, weight);
        return parts;
    }

    private void add(int from, int to, int weight) {
        if (weight >= PART_WEIGHT / 4) {
            starts.set(from);
            ends.set(to - 1);
        }
    }
}
