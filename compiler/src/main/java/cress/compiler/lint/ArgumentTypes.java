package cress.compiler.lint;

import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.members.FunctionalInterfaces;
import cress.compiler.members.Primitives;
import cress.lang.IFn;
import cress.lang.Var;
import cress.runtime.link.Definition;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;

/** Arguments whose class cannot work: for a function of core, a primitive parameter, or a Java method. */
final class ArgumentTypes implements Rule {
    @Override
    public void inspect(Inspection form) {
        for (Call call : form.calls()) {
            for (int i = 0; i < call.args().size(); i++) {
                Class<?> type = form.types.of(call.args().get(i).expr());
                if (type != null && call.var() != null) {
                    checkFunction(form, call, call.var(), i, type);
                } else if (type != null && call.expr() instanceof Expr.HostCall host) {
                    checkMember(form, host, call.args().get(i), type);
                }
            }
        }
    }

    private static void checkFunction(Inspection form, Call call, Var var, int index, Class<?> type) {
        int count = call.args().size();
        Expectation expected = takesPrimitive(var, index, count)
                ? Expectation.NUMBER_OR_CHARACTER
                : Expectation.at(call.coreName(), index, count);
        if (expected != null && KnownTypes.isBuiltIn(type) && !expected.admits(type)) {
            warn(form, call.args().get(index), String.valueOf(var.sym), expected.description, type);
        }
    }

    private static boolean takesPrimitive(Var var, int index, int count) {
        Definition definition = Definition.of(var);
        String signature = definition == null || !definition.isActive()
                ? null
                : definition.unit().fnInfo(definition.id()).signatureFor(count);
        return signature != null && signature.indexOf('&') < 0 && signature.charAt(index) != 'O';
    }

    private static void checkMember(Inspection form, Expr.HostCall host, Call.Argument arg, Class<?> type) {
        Executable member = host.member();
        for (int i = 0; i < host.args().size(); i++) {
            Class<?> parameter = member.getParameterTypes()[i];
            if (host.args().get(i) == arg.expr() && !mayConvert(type, parameter)) {
                String name = member instanceof Method
                        ? member.getName()
                        : member.getDeclaringClass().getSimpleName();
                warn(form, arg, name, "the type " + parameter.getTypeName(), type);
            }
        }
    }

    private static boolean mayConvert(Class<?> type, Class<?> parameter) {
        if (!parameter.isPrimitive()) {
            return type == Void.class
                    || parameter.isAssignableFrom(type)
                    || Number.class.isAssignableFrom(type) && Number.class.isAssignableFrom(parameter)
                    || IFn.class.isAssignableFrom(type)
                            && (parameter.isInterface() && FunctionalInterfaces.isTarget(parameter))
                    // A literal's class is not settled: a long map is not of the class that a short one is.
                    || parameter.getName().startsWith("cress.");
        }
        boolean isNumeric = parameter != boolean.class;
        return Primitives.wrapperOf(parameter) == type || isNumeric && Expectation.NUMBER_OR_CHARACTER.admits(type);
    }

    private static void warn(Inspection form, Call.Argument arg, String callee, String needed, Class<?> type) {
        String problem = "`" + callee + "` needs " + needed + ", but this is " + KnownTypes.describe(type);
        form.warn(WarningKind.WRONG_TYPE, arg.span(), problem, null, null);
    }
}
