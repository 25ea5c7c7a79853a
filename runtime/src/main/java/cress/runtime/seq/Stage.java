package cress.runtime.seq;

import cress.lang.AFn;
import cress.lang.AFunction;
import org.jspecify.annotations.Nullable;

/** A reducing function in front of another, to which it leaves starting and finishing unless it overrides them. */
abstract class Stage extends AFunction {
    private static final long serialVersionUID = 1L;

    private final AFn downstream;

    Stage(AFn downstream) {
        this.downstream = downstream;
    }

    @Override
    public final @Nullable Object invoke() {
        return downstream.invoke();
    }

    @Override
    public @Nullable Object invoke(@Nullable Object result) {
        return downstream.invoke(result);
    }

    @Override
    public final String fnName() {
        return "clojure.core/transducer/step";
    }
}
