package dev.foil.internal.compiler.bytecode;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a template uses anything that only the members of its package may. The JVM grants that to no class
 * of another loader, whatever its name.
 */
public final class PackageAccess {
    private final Bytecode bytecode;
    private final ClassFiles classPath;
    private final String packagePrefix;
    private final Map<String, ConstantPool> own = new HashMap<>();
    private final Map<String, ConstantPool> others = new HashMap<>();

    public PackageAccess(String className, Bytecode bytecode, ClassFiles classPath) {
        this.bytecode = bytecode;
        this.classPath = classPath;
        this.packagePrefix = packagePrefixOf(className.replace('.', '/'));
        bytecode.classFiles().forEach((name, file) -> own.put(name.replace('.', '/'), ConstantPool.of(file)));
    }

    /** The classes of the package that are not public, or that have such a member, of which the template makes use. */
    public List<String> restrictedClasses() {
        if (bytecode.dependencies().fingerprints().keySet().stream().noneMatch(this::isNeighbour)) {
            return List.of();
        }
        Set<String> restricted = new TreeSet<>();
        for (ConstantPool type : own.values()) {
            for (String name : type.mentionedTypes()) {
                ConstantPool mentioned = isNeighbour(name) ? typeNamed(name) : null;
                if (mentioned != null && !Modifier.isPublic(mentioned.modifiers())) {
                    restricted.add(name);
                }
            }
            type.references().forEach(reference -> addDeclarer(reference, Modifier.PUBLIC, restricted));
            for (ConstantPool.Member member : type.members().keySet()) {
                // From outside, a method would in silence fail to override one that is package-private.
                if (!member.name().startsWith("<")) {
                    addDeclarer(
                            new ConstantPool.Reference(type.supertypes().get(0), member),
                            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE,
                            restricted);
                }
            }
        }
        return restricted.stream().map(name -> name.replace('/', '.')).toList();
    }

    /** The classes outside the JDK that the template's code names. */
    public List<String> usedClasses() {
        Set<String> used = new HashSet<>();
        own.values().forEach(type -> used.addAll(type.mentionedTypes()));
        return used.stream()
                .filter(bytecode.dependencies()::has)
                .map(name -> name.replace('/', '.'))
                .sorted()
                .toList();
    }

    /** The template's classes by name, each after those of them that it extends. */
    public Map<String, byte[]> supertypesFirst() {
        Map<String, byte[]> ordered = new LinkedHashMap<>();
        bytecode.classFiles().keySet().forEach(name -> addAfterSupertypes(name, ordered));
        return ordered;
    }

    private void addAfterSupertypes(String className, Map<String, byte[]> ordered) {
        byte[] classFile = bytecode.classFiles().get(className);
        if (classFile != null && !ordered.containsKey(className)) {
            ConstantPool.of(classFile)
                    .supertypes()
                    .forEach(name -> addAfterSupertypes(name.replace('/', '.'), ordered));
            ordered.put(className, classFile);
        }
    }

    /** Adds the class that declares a member, if it is in the package and the member has none of the modifiers. */
    private void addDeclarer(ConstantPool.Reference reference, int harmless, Set<String> restricted) {
        ConstantPool type = typeNamed(reference.owner());
        while (type != null) {
            Integer modifiers = type.members().get(reference.member());
            if (modifiers != null) {
                if ((modifiers & harmless) == 0 && isNeighbour(type.className())) {
                    restricted.add(type.className());
                }
                return;
            }
            type = typeNamed(type.supertypes().get(0));
        }
    }

    /** Null for a class of the JDK. */
    private @Nullable ConstantPool typeNamed(String internalName) {
        byte[] classFile = bytecode.dependencies().has(internalName) ? classPath.find(internalName) : null;
        return classFile == null
                ? own.get(internalName)
                : others.computeIfAbsent(internalName, first -> ConstantPool.of(classFile));
    }

    private boolean isNeighbour(String internalName) {
        return bytecode.dependencies().has(internalName)
                && packagePrefixOf(internalName).equals(packagePrefix);
    }

    private static String packagePrefixOf(String internalName) {
        return internalName.substring(0, internalName.lastIndexOf('/') + 1);
    }
}
