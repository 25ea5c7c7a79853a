package cress.compiler.passes;

import cress.compiler.ast.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the direct subexpressions of a node in the order of evaluation. The bodies of functions and types are not among them. */
public final class Subexpressions implements Expr.Visitor<List<? extends Expr>> {
    private static final Subexpressions INSTANCE = new Subexpressions();

    private Subexpressions() {}

    public static List<? extends Expr> of(Expr expr) {
        return expr.accept(INSTANCE);
    }

    private static List<Expr> join(@Nullable Expr first, List<Expr> middle, @Nullable Expr last) {
        List<Expr> all = new ArrayList<>(middle.size() + 2);
        if (first != null) {
            all.add(first);
        }
        all.addAll(middle);
        if (last != null) {
            all.add(last);
        }
        return all;
    }

    private static List<Expr> initsThen(List<Expr.Binding> bindings, Expr body) {
        List<Expr> all = new ArrayList<>();
        for (Expr.Binding binding : bindings) {
            all.add(binding.init());
        }
        all.add(body);
        return all;
    }

    @Override
    public List<? extends Expr> visitConstant(Expr.Constant expr) {
        return List.of();
    }

    @Override
    public List<? extends Expr> visitLocalRef(Expr.LocalRef expr) {
        return List.of();
    }

    @Override
    public List<? extends Expr> visitVarRef(Expr.VarRef expr) {
        return List.of();
    }

    @Override
    public List<? extends Expr> visitImport(Expr.Import expr) {
        return List.of();
    }

    @Override
    public List<? extends Expr> visitDefType(Expr.DefType expr) {
        return List.of();
    }

    @Override
    public List<? extends Expr> visitCollection(Expr.Collection expr) {
        return expr.items();
    }

    @Override
    public List<? extends Expr> visitWithMeta(Expr.WithMeta expr) {
        return List.of(expr.value(), expr.meta());
    }

    @Override
    public List<? extends Expr> visitHinted(Expr.Hinted expr) {
        return List.of(expr.value());
    }

    @Override
    public List<? extends Expr> visitOnce(Expr.Once expr) {
        return List.of(expr.value());
    }

    @Override
    public List<? extends Expr> visitInstanceOf(Expr.InstanceOf expr) {
        return List.of(expr.value());
    }

    @Override
    public List<? extends Expr> visitSetVar(Expr.SetVar expr) {
        return List.of(expr.value());
    }

    @Override
    public List<? extends Expr> visitSetField(Expr.SetField expr) {
        return List.of(expr.value());
    }

    @Override
    public List<? extends Expr> visitDef(Expr.Def expr) {
        return join(expr.init(), List.of(), expr.meta());
    }

    @Override
    public List<? extends Expr> visitIf(Expr.If expr) {
        return List.of(expr.test(), expr.then(), expr.otherwise());
    }

    @Override
    public List<? extends Expr> visitDo(Expr.Do expr) {
        return join(null, expr.statements(), expr.result());
    }

    @Override
    public List<? extends Expr> visitLet(Expr.Let expr) {
        return initsThen(expr.bindings(), expr.body());
    }

    @Override
    public List<? extends Expr> visitLetFn(Expr.LetFn expr) {
        return initsThen(expr.bindings(), expr.body());
    }

    @Override
    public List<? extends Expr> visitLoop(Expr.Loop expr) {
        return initsThen(expr.bindings(), expr.body());
    }

    @Override
    public List<? extends Expr> visitRecur(Expr.Recur expr) {
        return expr.args();
    }

    @Override
    public List<? extends Expr> visitDynamicCall(Expr.DynamicCall expr) {
        return expr.args();
    }

    @Override
    public List<? extends Expr> visitFn(Expr.Fn expr) {
        return expr.captures();
    }

    @Override
    public List<? extends Expr> visitReify(Expr.Reify expr) {
        return expr.captures();
    }

    @Override
    public List<? extends Expr> visitInvoke(Expr.Invoke expr) {
        return join(expr.fn(), expr.args(), null);
    }

    @Override
    public List<? extends Expr> visitKernelCall(Expr.KernelCall expr) {
        return expr.args();
    }

    @Override
    public List<? extends Expr> visitThrow(Expr.Throw expr) {
        return List.of(expr.exception());
    }

    @Override
    public List<? extends Expr> visitMonitor(Expr.Monitor expr) {
        return List.of(expr.lock());
    }

    @Override
    public List<? extends Expr> visitHostCall(Expr.HostCall expr) {
        return join(expr.target(), expr.args(), null);
    }

    @Override
    public List<? extends Expr> visitFieldRead(Expr.FieldRead expr) {
        return join(expr.target(), List.of(), null);
    }

    @Override
    public List<? extends Expr> visitFieldWrite(Expr.FieldWrite expr) {
        return join(expr.target(), List.of(), expr.value());
    }

    @Override
    public List<? extends Expr> visitTry(Expr.Try expr) {
        List<Expr> handlers = new ArrayList<>();
        for (Expr.Catch handler : expr.catches()) {
            handlers.add(handler.body());
        }
        return join(expr.body(), handlers, expr.cleanup());
    }

    @Override
    public List<? extends Expr> visitCase(Expr.Case expr) {
        List<Expr> bodies = new ArrayList<>();
        for (Expr.Branch branch : expr.branches()) {
            bodies.add(branch.body());
        }
        return join(expr.subject(), bodies, expr.otherwise());
    }
}
