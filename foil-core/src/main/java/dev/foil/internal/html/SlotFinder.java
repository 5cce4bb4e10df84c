package dev.foil.internal.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects the slot of each print along the paths through a template. A {@link Place} knows only what came before;
 * this adds what a value near the start of a URL must know of the text after it. All methods may throw a
 * {@link PlaceException}.
 */
public final class SlotFinder {
    private static final int ANY_FOLLOWER = Slot.COLON_NEXT | Slot.SLASH_NEXT | Slot.HOST_NEXT;
    private static final int MAX_WAITING = 100;

    private final Map<Integer, Slot> slots = new HashMap<>();

    /**
     * A place, and the prints before it that the coming text can still affect.
     *
     * @param waiting for each such print, the traits that the text could give it
     */
    public record Path(Place place, Map<Integer, Integer> waiting) {
        public static final Path START = new Path(Place.CONTENT, Map.of());

        public Path {
            if (waiting.size() > MAX_WAITING) {
                throw new PlaceException("More than " + MAX_WAITING + " print tags stand side by side at the start of "
                        + "this URL. Join their values in Java.");
            }
        }

        public Path join(Path other) {
            if (waiting.isEmpty() && other.waiting.isEmpty()) {
                return new Path(place.join(other.place), waiting);
            }
            Map<Integer, Integer> both = new HashMap<>(waiting);
            other.waiting.forEach((print, traits) -> both.merge(print, traits, (a, b) -> a | b));
            return new Path(place.join(other.place), both);
        }

        public boolean isSameAs(Path other) {
            return place.equals(other.place) && waiting.equals(other.waiting);
        }
    }

    /**
     * The slots of the values that stand between these texts, which must start and end in element content. A
     * {@link BooleanAttribute} is cut out of the texts in the list.
     */
    public static List<Slot> between(List<String> texts) {
        SlotFinder finder = new SlotFinder();
        Path path = finder.text(Path.START, texts.get(0));
        List<String> attributes = new ArrayList<>();
        for (int i = 1; i < texts.size(); i++) {
            attributes.add(path.place().attribute());
            path = finder.text(finder.print(path, i), texts.get(i));
        }
        if (!path.place().isContent()) {
            throw new PlaceException("The markup ends in " + path.place().describe() + ". Close it.");
        }
        List<Slot> found = new ArrayList<>();
        for (int i = 1; i < texts.size(); i++) {
            Slot slot = Objects.requireNonNull(finder.slot(i));
            BooleanAttribute cut = BooleanAttribute.cut(attributes.get(i - 1), texts.get(i - 1), slot, texts.get(i));
            if (cut != null) {
                texts.set(i - 1, cut.before());
                texts.set(i, cut.after());
            }
            found.add(cut == null ? slot : cut.slot());
        }
        return found;
    }

    /** The slot of the print with this number, or null if no path has reached it. */
    public @Nullable Slot slot(int print) {
        return slots.get(print);
    }

    public Path print(Path path, int print) {
        Slot slot = path.place().slot();
        slots.merge(print, slot, Slot::merge);
        if (slot.kind() != Slot.Kind.URL && slot.kind() != Slot.Kind.URL_LIST && !slot.has(Slot.LOOK_BACK)) {
            return new Path(path.place().afterPrint(), Map.of());
        }
        // This print looks back over the earlier ones, but cannot undo a slash with which one of them ended the host.
        Map<Integer, Integer> waiting = narrow(path.waiting(), Slot.HOST_NEXT);
        waiting.put(print, ANY_FOLLOWER);
        return new Path(path.place().afterPrint(), waiting);
    }

    public Path text(Path path, String text) {
        Place next = path.place().after(text);
        if (path.waiting().isEmpty()) {
            return new Path(next, path.waiting());
        }
        String decoded = Entities.decode(text);
        int first = -1;
        int end = 0;
        for (; end < decoded.length(); end++) {
            char c = decoded.charAt(end);
            if (c != '\t' && c != '\n' && c != '\r') {
                first = first < 0 ? c : first;
                if (!Ascii.isSchemeChar(c)) {
                    break;
                }
            }
        }
        int traits = (Ascii.isSlash(first) ? Slot.SLASH_NEXT : 0)
                | (Ascii.isSchemeChar(first) || first == '@' ? Slot.HOST_NEXT : 0)
                | (decoded.startsWith(":", end) ? Slot.COLON_NEXT : 0);
        path.waiting().forEach((print, open) -> slots.computeIfPresent(print, (key, slot) -> slot.with(traits & open)));
        int stillOpen = first < 0 ? ANY_FOLLOWER : end == decoded.length() ? Slot.COLON_NEXT : 0;
        return new Path(next, narrow(path.waiting(), stillOpen));
    }

    private static Map<Integer, Integer> narrow(Map<Integer, Integer> waiting, int traits) {
        Map<Integer, Integer> narrowed = new HashMap<>();
        waiting.forEach((print, open) -> {
            if ((open & traits) != 0) {
                narrowed.put(print, open & traits);
            }
        });
        return narrowed;
    }
}
