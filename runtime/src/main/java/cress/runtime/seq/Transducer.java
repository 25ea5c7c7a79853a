package cress.runtime.seq;

import cress.lang.AFn;
import cress.lang.AFunction;
import org.jspecify.annotations.Nullable;

/** A function from one reducing function to another. */
abstract class Transducer extends AFunction {
    private static final long serialVersionUID = 1L;

    private final String name;

    Transducer(String name) {
        this.name = name;
    }

    /** Returns a fresh stage, with state of its own, that feeds {@code next}. */
    abstract Object before(AFn next);

    @Override
    public final Object invoke(@Nullable Object next) {
        return before(Callee.of(next));
    }

    @Override
    public final String fnName() {
        return "clojure.core/" + name + "/transducer";
    }
}
