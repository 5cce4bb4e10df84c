package dev.foil.internal.compiler.bytecode;

import dev.foil.internal.compiler.codegen.CodegenOptions;
import dev.foil.internal.compiler.codegen.Hashes;
import dev.foil.internal.compiler.component.Component;
import dev.foil.internal.source.Source;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Notes from an earlier build that a template compiled, which spare a cold start from translating it to check it. An
 * entry is named after the template's text and the options, and lists what else its verdict depends on. Rendering
 * never relies on one.
 */
public final class CheckCache {
    private final ClassFiles classPath;
    private final String options;
    /** Each function by name, and each typed method with its type. A later run may have more of them. */
    private final Set<String> registered;

    /** A component that a template was compiled for, with the key of its params. */
    public record UsedComponent(String template, String method, String params) {}

    /**
     * What must still be true for a template to pass again.
     *
     * @param java the version that compiled it, since an older one may lack its syntax or its classes
     * @param references the names of its layouts and partials
     */
    private record Entry(
            int java,
            List<String> registered,
            List<String> references,
            List<UsedComponent> components,
            Dependencies dependencies,
            String types) {
        static Entry readFrom(DataInputStream in) throws IOException {
            return new Entry(
                    in.readInt(),
                    Resources.readTexts(in),
                    Resources.readTexts(in),
                    readComponents(in),
                    Dependencies.readFrom(in),
                    Resources.readText(in));
        }

        private static List<UsedComponent> readComponents(DataInputStream in) throws IOException {
            List<UsedComponent> components = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                components.add(new UsedComponent(in.readUTF(), in.readUTF(), in.readUTF()));
            }
            return components;
        }
    }

    public CheckCache(CodegenOptions options, ClassFiles classPath) {
        this.classPath = classPath;
        this.options = options.templateClass().getName() + " " + options.alias() + " " + options.autoescape() + " ";
        this.registered = new TreeSet<>(options.functions());
        registered.removeAll(options.methods().keySet());
        options.methods().forEach((name, type) -> registered.add(type.getName() + "#" + name));
    }

    public boolean exists() {
        return classPath.loader().getResource(Resources.FOLDER) != null;
    }

    public String resourceName(Source source) {
        return Resources.FOLDER + Hashes.of(options + source.text()) + ".checked";
    }

    public byte[] entryFor(
            Collection<String> references, List<Component> components, Dependencies dependencies, ResolvedTypes types) {
        return Resources.write(out -> {
            out.writeInt(Runtime.version().feature());
            Resources.writeTexts(registered, out);
            Resources.writeTexts(references, out);
            out.writeInt(components.size());
            for (Component component : components) {
                out.writeUTF(component.use().template());
                out.writeUTF(component.use().method());
                out.writeUTF(component.signature().key());
            }
            dependencies.writeTo(out);
            Resources.writeText(types.text(), out);
        });
    }

    /** What the compiler found in a template whose check is known to find nothing. Null for any other. */
    public @Nullable ResolvedTypes typesIfPassed(
            Source source, Predicate<String> templateExists, Predicate<UsedComponent> isUnchanged) {
        Entry entry = Resources.read(resourceName(source), classPath.loader(), Entry::readFrom);
        if (entry == null) {
            return null;
        }
        boolean passed = entry.java() <= Runtime.version().feature()
                && registered.containsAll(entry.registered())
                && entry.references().stream().allMatch(templateExists)
                && entry.components().stream().allMatch(isUnchanged)
                && entry.dependencies().holdFor(classPath);
        return passed ? ResolvedTypes.read(entry.types()) : null;
    }
}
