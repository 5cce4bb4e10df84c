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
    private final CodegenOptions options;

    /** A component that a template was compiled for, with the key of its params. */
    public record UsedComponent(String template, String method, String params) {}

    /**
     * What must still be true for a template to pass again.
     *
     * @param java the version that compiled it, since an older one may lack its syntax or its classes
     * @param registered what is registered under the template's method names. Other registrations do not matter.
     * @param references the names of its layouts and partials
     */
    private record Entry(
            int java,
            List<String> methodNames,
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
        this.options = options;
    }

    public boolean exists() {
        return classPath.loader().getResource(Resources.FOLDER) != null;
    }

    public String resourceName(Source source) {
        String settings = options.templateClass().getName() + " " + options.alias() + " " + options.autoescape() + " ";
        return Resources.FOLDER + Hashes.of(settings + source.text()) + ".checked";
    }

    public byte[] entryFor(
            Set<String> methodNames,
            Collection<String> references,
            List<Component> components,
            Dependencies dependencies,
            ResolvedTypes types) {
        Set<String> names = new TreeSet<>(methodNames);
        return Resources.write(out -> {
            out.writeInt(Runtime.version().feature());
            Resources.writeTexts(names, out);
            Resources.writeTexts(registeredAmong(names), out);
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
                && registeredAmong(entry.methodNames()).equals(entry.registered())
                && entry.references().stream().allMatch(templateExists)
                && entry.components().stream().allMatch(isUnchanged)
                && entry.dependencies().holdFor(classPath);
        return passed ? ResolvedTypes.read(entry.types()) : null;
    }

    /** Each function by name, and each typed method with its type. */
    private List<String> registeredAmong(Collection<String> names) {
        List<String> registered = new ArrayList<>();
        for (String name : names) {
            Class<?> owner = options.methods().get(name);
            if (owner != null) {
                registered.add(owner.getName() + "#" + name);
            } else if (options.functions().contains(name)) {
                registered.add(name);
            }
        }
        return registered;
    }
}
