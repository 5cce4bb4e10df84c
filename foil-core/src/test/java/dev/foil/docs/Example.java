package dev.foil.docs;

import java.util.List;
import java.util.stream.Collectors;

/** One example of the manual: the parts that set it up, and the output or error that it must end in. */
record Example(int line, List<Part> parts, Part outcome) {
    /** A marked code block or comment. */
    record Part(String role, String content) {}

    List<String> all(String role) {
        return parts.stream()
                .filter(part -> part.role().equals(role))
                .map(Part::content)
                .toList();
    }

    String joined(String role) {
        return all(role).stream().collect(Collectors.joining("\n"));
    }
}
