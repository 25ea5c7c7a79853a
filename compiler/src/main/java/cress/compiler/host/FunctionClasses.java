package cress.compiler.host;

import cress.lang.AFunction;
import cress.lang.Namespace;
import cress.lang.RestFn;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Names;
import cress.runtime.link.CompiledFn;
import cress.runtime.link.FnInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Answers {@code class} and {@code .getClass}. Many functions share one real class, but programs ask a function's class
 * for the function's name (as spec does) and for its arities. So a function reports an abstract class that is made on
 * demand, named {@code my.ns$my_fn}, with an {@code invoke} method for each arity.
 */
public final class FunctionClasses {
    private FunctionClasses() {}

    public static @Nullable Class<?> classOf(@Nullable Object value) {
        return value == null ? null : getClass(value);
    }

    public static Class<?> getClass(Object value) {
        return value instanceof CompiledFn function ? StandIns.of(function) : value.getClass();
    }

    public static boolean isInstance(Class<?> type, @Nullable Object value) {
        return type.isInstance(value) || (value instanceof CompiledFn function && seemsToBe(type, function));
    }

    private static boolean seemsToBe(Class<?> type, CompiledFn function) {
        return type == RestFn.class ? function.getRequiredArity() >= 0 : StandIns.is(type, function);
    }

    /** Stands for the method of {@link RestFn}, which a compiled function only seems to extend. */
    public static int getRequiredArity(Object function) {
        return function instanceof CompiledFn compiled
                ? compiled.getRequiredArity()
                : ((RestFn) function).getRequiredArity();
    }

    /** Returns the var whose function has a class of this name, such as {@code clojure.core$inc}, or null. */
    public static @Nullable Var varOfClass(String name) {
        int dollar = name.indexOf('$');
        Namespace ns = dollar <= 0 ? null : Namespace.find(demunged(name.substring(0, dollar)));
        Var var = ns == null ? null : ns.findInternedVar(demunged(name.substring(dollar + 1)));
        boolean matches = var != null
                && var.getRawRoot() instanceof CompiledFn function
                && Names.classOfFunction(function.fnName()).equals(name);
        return matches ? var : null;
    }

    /** Returns the stand-in of this name, or null. Only that of a var's function can be found. */
    public static @Nullable Class<?> named(String name) {
        Var var = varOfClass(name);
        return var == null ? null : classOf(var.getRawRoot());
    }

    public static boolean isStandIn(Class<?> type) {
        return type.getClassLoader() instanceof StandIns;
    }

    private static Symbol demunged(String part) {
        return Symbol.intern(null, Names.demunge(part));
    }

    /** Defines one stand-in. Each has a loader of its own, since a redefined function keeps its name. */
    private static final class StandIns extends ClassLoader {
        private static final ClassValue<Map<Integer, Class<?>>> BY_ID = new ClassValue<>() {
            @Override
            protected Map<Integer, Class<?>> computeValue(Class<?> shared) {
                return new ConcurrentHashMap<>();
            }
        };

        private StandIns() {
            super(AFunction.class.getClassLoader());
        }

        static Class<?> of(CompiledFn function) {
            Map<Integer, Class<?>> byId = BY_ID.get(function.getClass());
            Class<?> known = byId.get(function.id());
            return known != null
                    ? known
                    : byId.computeIfAbsent(
                            function.id(),
                            id -> new StandIns().define(function.unit().fnInfo(id)));
        }

        static boolean is(Class<?> type, CompiledFn function) {
            return isStandIn(type) && type == of(function);
        }

        private Class<?> define(FnInfo function) {
            String name = Names.classOfFunction(function.numberedName());
            int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT;
            ClassWriter writer = new ClassWriter(0);
            boolean isVariadic = function.requiredArgs() >= 0;
            String superclass = Type.getInternalName(isVariadic ? RestFn.class : AFunction.class);
            writer.visit(Opcodes.V17, access, name.replace('.', '/'), null, superclass, primitiveInterfaces(function));
            for (String signature : function.signatures()) {
                String descriptor = "(" + "Ljava/lang/Object;".repeat(signature.length() - 1) + ")Ljava/lang/Object;";
                writer.visitMethod(access, signature.indexOf('&') < 0 ? "invoke" : "doInvoke", descriptor, null, null);
            }
            if (isVariadic) {
                writer.visitMethod(access, "getRequiredArity", "()I", null, null);
            }
            byte[] bytes = writer.toByteArray();
            return defineClass(name, bytes, 0, bytes.length);
        }

        private static String[] primitiveInterfaces(FnInfo function) {
            List<String> names = new ArrayList<>();
            for (String signature : function.signatures()) {
                if (signature.contains("L") || signature.contains("D")) {
                    names.add("cress/lang/IFn$" + signature);
                }
            }
            return names.toArray(new String[0]);
        }
    }
}
