package dev.foil.internal.engine;

import dev.foil.FoilException;
import dev.foil.Problem;
import dev.foil.internal.compile.Compilation;
import dev.foil.internal.compile.ConstantPool;
import dev.foil.internal.escape.TemplateOrigin;
import dev.foil.internal.generate.Dialect;
import dev.foil.internal.generate.JavaGenerator;
import dev.foil.internal.generate.JavaUnit;
import dev.foil.internal.generate.Reference;
import dev.foil.internal.link.TemplateLoader;
import dev.foil.internal.render.Literals;
import dev.foil.internal.render.LoadedTemplate;
import dev.foil.internal.source.Source;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What became of one version of one file under one dialect: a template, or problems.
 *
 * @param className of the generated class, or empty if the file did not get that far
 */
record Build(
        Source source,
        Dialect dialect,
        String className,
        Map<String, byte[]> classFiles,
        List<Reference> references,
        @Nullable LoadedTemplate template,
        List<Problem> problems) {

    static Build failed(Source source, Dialect dialect, List<Problem> problems) {
        return new Build(source, dialect, "", Map.of(), List.of(), null, problems);
    }

    static Build of(JavaUnit unit, Dialect dialect, Compilation compilation, ClassLoader loader) {
        unit.warnings().forEach(warning -> System.getLogger("dev.foil").log(System.Logger.Level.WARNING, warning));
        List<Problem> problems = compilation.problems();
        LoadedTemplate template = null;
        try {
            template = problems.isEmpty() ? load(unit, compilation.classFiles(), loader) : null;
        } catch (ReflectiveOperationException | LinkageError e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            String fault = JavaGenerator.inAuthorsTerms(String.valueOf(cause), unit.className());
            problems = List.of(unit.source().problemAtLine(1, "The template cannot be loaded: " + fault));
        }
        return new Build(
                unit.source(),
                dialect,
                unit.className(),
                compilation.classFiles(),
                unit.references(),
                template,
                problems);
    }

    LoadedTemplate require() {
        if (template == null) {
            throw new FoilException(problems, null);
        }
        return template;
    }

    private static LoadedTemplate load(JavaUnit unit, Map<String, byte[]> classFiles, ClassLoader loader)
            throws ReflectiveOperationException {
        List<String> literals = new ArrayList<>();
        classFiles
                .values()
                .forEach(file -> literals.addAll(ConstantPool.of(file).strings()));
        String path = unit.source().path();
        int[] lines = unit.map().templateLines();
        TemplateOrigin origin = line -> path + ":" + lines[Math.max(line, 1) - 1];
        return new LoadedTemplate(
                unit.source(),
                TemplateLoader.instantiate(unit.className(), classFiles, unit.constants(), origin, loader),
                new Literals(literals),
                lines,
                unit.plainText(),
                unit.escapes());
    }
}
