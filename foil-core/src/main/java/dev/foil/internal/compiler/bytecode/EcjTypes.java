package dev.foil.internal.compiler.bytecode;

import dev.foil.internal.compiler.bytecode.ResolvedTypes.Invocation;
import dev.foil.internal.compiler.codegen.JavaGenerator;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodScope;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Notes the types of the calls and variables in a class that the Eclipse compiler has resolved. */
public final class EcjTypes {
    private static final ResolvedTypes.Type UNKNOWN = new ResolvedTypes.Type(Object.class.getName(), List.of());

    private static final char[] GENERATED = JavaGenerator.PREFIX.toCharArray();
    private static final char[] RUNTIME = JavaGenerator.RUNTIME.toCharArray();

    private EcjTypes() {}

    /** The text for {@link ResolvedTypes#read}. */
    public static String of(CompilationUnitDeclaration unit) {
        ResolvedTypes.Writer out = new ResolvedTypes.Writer();
        try {
            unit.traverse(new Collector(out), unit.scope);
            return out.toString();
        } catch (RuntimeException | StackOverflowError e) {
            // Only warnings depend on types, and they must never keep a template from compiling.
            return "";
        }
    }

    private static ResolvedTypes.Type typeOf(@Nullable TypeBinding type) {
        if (type == null || !type.isValidBinding()) {
            return UNKNOWN;
        }
        List<String> arguments = new ArrayList<>();
        if (type instanceof ParameterizedTypeBinding generic && generic.arguments != null) {
            for (TypeBinding argument : generic.arguments) {
                arguments.add(nameOf(argument));
            }
        }
        return new ResolvedTypes.Type(nameOf(type), arguments);
    }

    /** Most calls are those that print, and no warning is about them. */
    private static boolean isGenerated(MessageSend call) {
        return call.receiver instanceof SingleNameReference name && CharOperation.equals(RUNTIME, name.token);
    }

    private static String nameOf(TypeBinding type) {
        char[] name = type.isBaseType() ? type.sourceName() : type.erasure().constantPoolName();
        return name == null ? UNKNOWN.name() : new String(name).replace('/', '.');
    }

    private static final class Collector extends ASTVisitor {
        private final ResolvedTypes.Writer out;

        Collector(ResolvedTypes.Writer out) {
            this.out = out;
        }

        @Override
        public boolean visit(MessageSend call, BlockScope scope) {
            if (call.binding != null && call.binding.isValidBinding() && !isGenerated(call)) {
                List<ResolvedTypes.Type> arguments = new ArrayList<>();
                for (int i = 0; call.arguments != null && i < call.arguments.length; i++) {
                    arguments.add(typeOf(call.arguments[i].resolvedType));
                }
                out.call(
                        call.nameSourceStart(),
                        new Invocation(
                                typeOf(call.binding.declaringClass),
                                typeOf(call.actualReceiverType),
                                typeOf(call.binding.original().returnType),
                                arguments));
            }
            return true;
        }

        @Override
        public boolean visit(FieldDeclaration field, MethodScope scope) {
            return !CharOperation.prefixEquals(GENERATED, field.name);
        }

        @Override
        public boolean visit(LocalDeclaration variable, BlockScope scope) {
            if (variable.binding != null) {
                out.variable(variable.sourceStart, typeOf(variable.binding.type));
            }
            return true;
        }
    }
}
