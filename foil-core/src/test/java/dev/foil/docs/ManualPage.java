package dev.foil.docs;

import dev.foil.docs.Example.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the examples in a Markdown page. A code block takes part when a role follows its language, as in {@code jsp
 * page}; a one-line comment, {@code <!-- role: content -->}, is a part that readers do not see. An example is all parts
 * up to an {@code output} or an {@code error}.
 *
 * <ul>
 *   <li>{@code page} is {@code page.foil}, and {@code file=NAME} another file in the folder {@code /app/views}.
 *   <li>{@code data} is a Java expression. {@code builder} and {@code engine} are statements on those variables.
 *   <li>{@code type} is a type in the package {@code com.acme}.
 *   <li>{@code run} is statements that print the result, in place of rendering {@code page}.
 *   <li>{@code output} is the result, and {@code error} has lines that the failure's message must contain.
 * </ul>
 *
 * <p>After {@code <!-- table -->}, each row of a table is an example. The first cell's code is a template or an
 * expression, and the last cell's code is the output or, after {@code error:}, part of the message.
 */
final class ManualPage {
    private static final String ROLES = "page|file=\\S+?|data|builder|engine|type|run|output|error";
    private static final Pattern FENCE = Pattern.compile("(\\s*)(`{3,})(\\S*)\\s*(.*)");
    private static final Pattern HIDDEN = Pattern.compile("\\s*<!-- (" + ROLES + "): (.*) -->\\s*");
    private static final Pattern CODE = Pattern.compile("(`+)(.+?)\\1");

    private final List<String> lines;
    private final List<Example> examples = new ArrayList<>();
    private final List<Part> pending = new ArrayList<>();
    private int next;

    private ManualPage(List<String> lines) {
        this.lines = lines;
    }

    static List<Example> examplesIn(List<String> lines) {
        ManualPage page = new ManualPage(lines);
        while (page.next < lines.size()) {
            page.readLine();
        }
        if (!page.pending.isEmpty()) {
            throw new IllegalArgumentException("The last marked blocks have no output or error after them");
        }
        return page.examples;
    }

    private void readLine() {
        String line = lines.get(next++);
        Matcher fence = FENCE.matcher(line);
        Matcher hidden = HIDDEN.matcher(line);
        if (fence.matches()) {
            readBlock(fence.group(1).length(), fence.group(2), fence.group(4).strip());
        } else if (hidden.matches()) {
            add(new Part(hidden.group(1), hidden.group(2)));
        } else if (line.strip().equals("<!-- table -->")) {
            readTable();
        }
    }

    private void readBlock(int indent, String fence, String role) {
        if (!role.isEmpty() && !role.matches(ROLES)) {
            throw new IllegalArgumentException("Line " + next + " has the unknown role " + role);
        }
        StringBuilder content = new StringBuilder();
        for (; !lines.get(next).strip().equals(fence); next++) {
            String line = lines.get(next);
            content.append(line, Math.min(indent, line.length()), line.length()).append('\n');
        }
        next++;
        if (!role.isEmpty()) {
            add(new Part(role, content.toString()));
        }
    }

    private void add(Part part) {
        if (part.role().equals("output") || part.role().equals("error")) {
            examples.add(new Example(next, List.copyOf(pending), part));
            pending.clear();
        } else {
            pending.add(part);
        }
    }

    private void readTable() {
        while (!lines.get(next).startsWith("|")) {
            next++;
        }
        for (next += 2; next < lines.size() && lines.get(next).startsWith("|"); next++) {
            String[] cells = lines.get(next).strip().split("(?<!\\\\)\\|", -1);
            String template = codeIn(cells[1]);
            String last = cells[cells.length - 2].strip();
            List<Part> parts = new ArrayList<>(pending);
            parts.add(new Part("page", template.contains("<%") ? template : "<%= " + template + " %>"));
            examples.add(new Example(
                    next + 1, parts, new Part(last.startsWith("error:") ? "error" : "output", codeIn(last))));
        }
        pending.clear();
    }

    private static String codeIn(String cell) {
        Matcher code = CODE.matcher(cell);
        return code.find() ? code.group(2).replace("\\|", "|").strip() : "";
    }
}
