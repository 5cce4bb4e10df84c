package dev.foil.internal.compiler.codegen;

import dev.foil.internal.html.EscapeRule;
import dev.foil.internal.runtime.template.Constants;
import dev.foil.internal.runtime.template.FixedText;
import dev.foil.internal.runtime.template.PrintSite;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Numbers a template's texts and print sites, and names them in its code. */
final class ConstantTable {
    /** A class's initialiser may be no longer than 64 KB. Further constants are looked up when they are used. */
    private static final int MAX_FIELDS = 2500;

    private static final String TABLE = JavaGenerator.PREFIX + "c";

    private record Text(String text, int nextLine) {}

    private final Map<Text, Integer> texts = new LinkedHashMap<>();
    private final Map<EscapeRule, Integer> rules = new LinkedHashMap<>();

    String text(String text, int nextLine) {
        return reference("text", texts.computeIfAbsent(new Text(text, nextLine), added -> texts.size()));
    }

    String site(EscapeRule rule) {
        return reference("site", rules.computeIfAbsent(rule, added -> rules.size()));
    }

    /** The table comes first in the class, as Java wants static fields declared before others use them. */
    void declareFields(JavaWriter out) {
        declare(out, FixedText.class, "text", texts.size());
        declare(out, PrintSite.class, "site", rules.size());
    }

    static String tableDeclaration(String className) {
        String type = Constants.class.getName();
        return "private static final " + type + " " + TABLE + " = " + type + ".of(" + className + ".class);";
    }

    Constants constants() {
        List<FixedText> fixed = new ArrayList<>();
        for (Text text : texts.keySet()) {
            fixed.add(new FixedText(text.text().getBytes(StandardCharsets.UTF_8), text.nextLine()));
        }
        return new Constants(fixed, rules.keySet().stream().map(PrintSite::new).toList());
    }

    private static String reference(String kind, int index) {
        return index < MAX_FIELDS ? JavaGenerator.PREFIX + kind + index : lookup(kind, index);
    }

    private static String lookup(String kind, int index) {
        return TABLE + "." + kind + "(" + index + ")";
    }

    /** In one declaration, so that the compiler resolves the type once. */
    private static void declare(JavaWriter out, Class<?> type, String kind, int count) {
        StringJoiner fields = new StringJoiner(", ", "private static final " + type.getName() + " ", ";");
        for (int i = 0; i < Math.min(count, MAX_FIELDS); i++) {
            fields.add(reference(kind, i) + " = " + lookup(kind, i));
        }
        out.code(fields.setEmptyValue("").toString());
    }
}
