package dev.foil;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Any failure of the engine. Where a template is involved, the message has its {@code file:line}. */
public class FoilException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** An array, because a list's type is not serializable. */
    private final Problem[] problems;

    /** A failure without a position. If it is thrown while a template runs, the engine adds file and line. */
    public FoilException(String message) {
        this(message, null);
    }

    /** A failure without a position, and what led to it. */
    public FoilException(String message, @Nullable Throwable cause) {
        super(message, cause);
        this.problems = new Problem[0];
    }

    /** A failure at one or more lines of templates. */
    public FoilException(List<Problem> problems, @Nullable Throwable cause) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")), cause);
        this.problems = problems.toArray(new Problem[0]);
    }

    /** The lines at fault. The list is empty if no template is involved. */
    public List<Problem> problems() {
        return List.of(problems);
    }
}
