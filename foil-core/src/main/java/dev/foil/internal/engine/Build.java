package dev.foil.internal.engine;

import dev.foil.FoilException;
import dev.foil.Problem;
import dev.foil.internal.compiler.bytecode.Bytecode;
import dev.foil.internal.compiler.bytecode.ClassFiles;
import dev.foil.internal.compiler.bytecode.Compilation;
import dev.foil.internal.compiler.bytecode.ConstantPool;
import dev.foil.internal.compiler.bytecode.PackageAccess;
import dev.foil.internal.compiler.bytecode.ResolvedTypes;
import dev.foil.internal.compiler.codegen.CodegenOptions;
import dev.foil.internal.compiler.codegen.JavaGenerator;
import dev.foil.internal.compiler.codegen.JavaUnit;
import dev.foil.internal.runtime.render.CompiledTemplate;
import dev.foil.internal.runtime.render.Literals;
import dev.foil.internal.runtime.template.Generated;
import dev.foil.internal.runtime.template.PackageDefiner;
import dev.foil.internal.runtime.template.TemplateLoader;
import dev.foil.internal.runtime.value.ValueKind;
import dev.foil.internal.source.Source;
import dev.foil.internal.source.TemplateOrigin;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What became of one version of one file under one set of options: classes, or problems.
 *
 * @param translation null if the file did not get as far as Java
 */
record Build(
        Source source, CodegenOptions options, @Nullable Translation translation, Compilation compilation) {
    static Build failed(Source source, CodegenOptions options, FoilException broken) {
        return new Build(
                source, options, null, new Compilation(Bytecode.NONE, broken.problems(), Set.of(), broken.getCause()));
    }

    List<Problem> problems() {
        return compilation.problems();
    }

    /** A failure's message may suggest any name, so it holds only for the very same options. */
    boolean holdsFor(CodegenOptions current) {
        return options.equals(current)
                || (translation != null && problems().isEmpty() && options.agreeOn(translation.methodNames(), current));
    }

    ResolvedTypes types() {
        return translation == null
                ? ResolvedTypes.NONE
                : ResolvedTypes.read(
                        compilation.bytecode().types(), translation.unit().map());
    }

    /** Defines the classes, and runs their initialisers. */
    Class<? extends Generated> define(ClassFiles classPath) {
        JavaUnit unit = compiled().unit();
        Bytecode bytecode = compilation.bytecode();
        ClassLoader loader = classPath.loader();
        try {
            PackageAccess access = new PackageAccess(unit.className(), bytecode, classPath);
            List<String> restricted = access.restrictedClasses();
            if (restricted.isEmpty()) {
                return TemplateLoader.define(unit.className(), bytecode.classFiles(), unit.constants(), loader);
            }
            // First, as each attempt that failed later would leave a class in the application's loader.
            Class.forName(
                    options.templateClass().getName(),
                    true,
                    options.templateClass().getClassLoader());
            return new PackageDefiner(restricted, access.usedClasses(), loader)
                    .define(unit.className(), access.supertypesFirst(), unit.constants());
        } catch (FoilException refused) {
            throw new FoilException(List.of(source.problemAtLine(1, String.valueOf(refused.getMessage()))), null);
        } catch (ReflectiveOperationException | LinkageError | SecurityException | UncheckedIOException e) {
            throw cannotLoad(e, unit.className());
        }
    }

    /** Runs the template class's constructor. */
    CompiledTemplate instantiate(Class<? extends Generated> defined) {
        Translation compiled = compiled();
        List<String> literals = new ArrayList<>();
        compilation
                .bytecode()
                .classFiles()
                .values()
                .forEach(file -> literals.addAll(ConstantPool.of(file).strings()));
        try {
            Generated prototype = defined.getConstructor().newInstance();
            return new CompiledTemplate(
                    new TemplateOrigin(defined, source, compiled.unit().map().templateLines()),
                    prototype,
                    new Literals(literals),
                    compiled.asComponent(),
                    switch (compiled.format()) {
                        case HTML -> ValueKind.MARKUP;
                        case XML -> ValueKind.XML;
                        case TEXT -> ValueKind.DATA;
                    },
                    compiled.dialect(),
                    compiled.escapes());
        } catch (ReflectiveOperationException | LinkageError e) {
            throw cannotLoad(e, defined.getName());
        }
    }

    private Translation compiled() {
        if (translation == null || !problems().isEmpty()) {
            throw new FoilException(problems(), compilation.failure());
        }
        return translation;
    }

    private FoilException cannotLoad(Throwable thrown, String className) {
        boolean wrapped = thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError;
        Throwable cause = wrapped && thrown.getCause() != null ? thrown.getCause() : thrown;
        String fault = JavaGenerator.inAuthorsTerms(String.valueOf(cause), className);
        return new FoilException(List.of(source.problemAtLine(1, "The template cannot be loaded: " + fault)), cause);
    }
}
