package cress.compiler.passes;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.TopLevel;
import cress.compiler.ast.TypeSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Finds where a local is used for the last time, so that it can be cleared there and does not keep the head of a lazy
 * seq alive. It walks each body backwards, carrying the locals that are still needed.
 */
public final class LastUses {
    /** Has no use that is the last, so nothing is cleared. */
    public static final LastUses NONE = new LastUses();

    private final Set<Expr> lastUses = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Expr> lastUsesOfSelf = Collections.newSetFromMap(new IdentityHashMap<>());

    private LastUses() {}

    public static LastUses in(TopLevel form) {
        LastUses uses = new LastUses();
        uses.walkBodies(form.thunk().arities());
        return uses;
    }

    /** Whether nothing reads the local after this use. */
    public boolean isLastUse(Expr.LocalRef use) {
        return lastUses.contains(use);
    }

    /** Whether this use of a captured local or field is the last that needs the object which holds it. */
    public boolean isLastUseOfSelf(Expr.LocalRef use) {
        return lastUsesOfSelf.contains(use);
    }

    private void walkBodies(List<Body> bodies) {
        for (Body body : bodies) {
            new Walk(body).walk(body.expr());
        }
    }

    private void walkType(TypeSpec spec) {
        for (TypeSpec.Implementation method : spec.methods()) {
            walkBodies(List.of(method.body()));
        }
    }

    /** The walk of one body. */
    private final class Walk {
        private final Body body;
        private BitSet needed = new BitSet();

        /** Locals are numbered as they are bound, so those below this were bound outside the innermost loop. */
        private int firstInLoop;

        Walk(Body body) {
            this.body = body;
            this.firstInLoop = body.recurs() ? body.self().index() + 1 : 0;
        }

        void walk(Expr expr) {
            if (expr instanceof Expr.LocalRef ref) {
                use(ref);
            } else if (expr instanceof Expr.If branch) {
                walkEither(List.of(branch.then(), branch.otherwise()));
                walk(branch.test());
            } else if (expr instanceof Expr.Case choice) {
                List<? extends Expr> parts = Subexpressions.of(choice);
                walkEither(parts.subList(1, parts.size()));
                walk(choice.subject());
            } else if (expr instanceof Expr.Loop loop) {
                walkLoop(loop);
            } else if (expr instanceof Expr.Try attempt) {
                walkTry(attempt);
            } else {
                walkInOrder(expr);
            }
        }

        private void walkInOrder(Expr expr) {
            if (expr instanceof Expr.Fn fn) {
                walkBodies(fn.arities());
            } else if (expr instanceof Expr.Reify reify) {
                walkType(reify.spec());
            } else if (expr instanceof Expr.DefType type) {
                walkType(type.spec());
            } else if (expr instanceof Expr.SetField) {
                needed.set(body.self().index());
            }
            List<? extends Expr> parts = Subexpressions.of(expr);
            for (int i = parts.size() - 1; i >= 0; i--) {
                walk(parts.get(i));
                if (expr instanceof Expr.LetFn letFn) {
                    // Each function is filled in after all have been made, so none may be cleared before then.
                    for (Expr.Binding binding : letFn.bindings()) {
                        needed.set(binding.local().index());
                    }
                }
            }
        }

        private void use(Expr.LocalRef ref) {
            Local local = ref.local();
            if (isLast(local)) {
                lastUses.add(ref);
            }
            boolean heldBySelf =
                    local.closureDepth() < body.self().closureDepth() || local.kind() != Local.Kind.VARIABLE;
            if (heldBySelf && isLast(body.self())) {
                lastUsesOfSelf.add(ref);
            }
        }

        private boolean isLast(Local local) {
            boolean last = !needed.get(local.index()) && local.index() >= firstInLoop;
            needed.set(local.index());
            return last;
        }

        private void walkEither(List<? extends Expr> alternatives) {
            BitSet after = needed;
            BitSet before = new BitSet();
            for (Expr alternative : alternatives) {
                needed = (BitSet) after.clone();
                walk(alternative);
                before.or(needed);
            }
            needed = before;
        }

        private void walkLoop(Expr.Loop loop) {
            int outer = firstInLoop;
            firstInLoop = loop.bindings().isEmpty()
                    ? Integer.MAX_VALUE
                    : loop.bindings().get(0).local().index();
            walk(loop.body());
            firstInLoop = outer;
            for (int i = loop.bindings().size() - 1; i >= 0; i--) {
                walk(loop.bindings().get(i).init());
            }
        }

        /** What a handler needs is needed all through the body, since anything there may throw. */
        private void walkTry(Expr.Try attempt) {
            Expr cleanup = attempt.cleanup();
            if (cleanup != null) {
                walk(cleanup);
            }
            List<Expr> handlers = new ArrayList<>();
            for (Expr.Catch handler : attempt.catches()) {
                handlers.add(handler.body());
            }
            if (!handlers.isEmpty()) {
                walkEither(handlers);
            }
            walk(attempt.body());
        }
    }
}
