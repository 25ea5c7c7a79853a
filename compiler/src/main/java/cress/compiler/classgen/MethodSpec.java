package cress.compiler.classgen;

import cress.compiler.diagnostic.SyntaxError;
import cress.lang.RT;
import cress.lang.Sequential;
import cress.runtime.base.Names;
import cress.runtime.values.Seqs;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** A method as {@code gen-class} and {@code gen-interface} declare one: {@code [name [parameter-types] return-type]}. */
final class MethodSpec {
    final String name;
    final Type type;

    private final @Nullable Object form;

    MethodSpec(@Nullable Object form) {
        if (!(form instanceof Sequential) || RT.count(form) < 3 || !(RT.second(form) instanceof Sequential)) {
            throw new SyntaxError(
                    form,
                    "not a method declaration: " + RT.printString(form),
                    "write [name [parameter-types] return-type]");
        }
        this.form = form;
        this.name = Spec.name(RT.first(form));
        this.type = Type.getMethodType(TypeNames.type(RT.third(form)), TypeNames.types(RT.second(form)));
    }

    boolean isStatic() {
        return RT.booleanCast(Spec.option(RT.meta(form), "static"));
    }

    /** Begins the method, with the annotations on its name and parameters. */
    MethodVisitor declare(ClassVisitor owner, int access) {
        MethodVisitor method = owner.visitMethod(access, Names.munge(name), type.getDescriptor(), null, null);
        Annotations.emit(method, RT.meta(RT.first(form)));
        List<@Nullable Object> parameters = Seqs.toList(RT.second(form));
        for (int i = 0; i < parameters.size(); i++) {
            Annotations.emitParameter(method, i, RT.meta(parameters.get(i)));
        }
        return method;
    }
}
