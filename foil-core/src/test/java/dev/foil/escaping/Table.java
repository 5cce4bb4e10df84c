package dev.foil.escaping;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Test cases written one a line, with {@code ==>} between the columns. */
final class Table {
    private Table() {}

    /** In a cell, {@code ↵} is a line break, {@code ␣} a space and {@code ∅} nothing. */
    static Stream<Arguments> of(String rows) {
        return rows.lines()
                .filter(row -> !row.isBlank())
                .map(row -> Arrays.stream(row.split(" ==> "))
                        .map(cell -> cell.replace("↵", "\n").replace("␣", " ").replace("∅", ""))
                        .toArray())
                .map(Arguments::of);
    }
}
