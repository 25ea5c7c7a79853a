package cress.runtime.seq;

import cress.lang.AFn;
import cress.lang.AFunction;
import cress.lang.ArraySeq;
import cress.lang.PersistentVector;
import cress.lang.Reduced;
import cress.lang.Util;
import cress.runtime.values.Seqs;
import org.jspecify.annotations.Nullable;

/** The transducers that handle each item on its own. */
public final class Transducers {
    private Transducers() {}

    public static Object map(@Nullable Object f) {
        AFn callee = Callee.of(f);
        return new Transducer("map") {
            @Override
            Object before(AFn next) {
                return new Stage(next) {
                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        return next.invoke(result, callee.invoke(item));
                    }

                    /** Several inputs at once, from {@code sequence} over several collections. */
                    @Override
                    protected @Nullable Object invokeUnmatched(@Nullable Object[] args) {
                        return next.invoke(args[0], callee.applyTo(ArraySeq.from(args, 1)));
                    }
                };
            }
        };
    }

    /** Passes on the items for which the truth of {@code pred} is {@code wanted}. */
    public static Object filter(@Nullable Object pred, boolean wanted) {
        AFn callee = Callee.of(pred);
        return new Transducer(wanted ? "filter" : "remove") {
            @Override
            Object before(AFn next) {
                return new Stage(next) {
                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        return Seqs.isTruthy(callee.invoke(item)) == wanted ? next.invoke(result, item) : result;
                    }
                };
            }
        };
    }

    public static Object keep(@Nullable Object f) {
        AFn callee = Callee.of(f);
        return new Transducer("keep") {
            @Override
            Object before(AFn next) {
                return new Stage(next) {
                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        Object kept = callee.invoke(item);
                        return kept == null ? result : next.invoke(result, kept);
                    }
                };
            }
        };
    }

    public static Object takeWhile(@Nullable Object pred) {
        AFn callee = Callee.of(pred);
        return new Transducer("take-while") {
            @Override
            Object before(AFn next) {
                return new Stage(next) {
                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        return Seqs.isTruthy(callee.invoke(item)) ? next.invoke(result, item) : new Reduced(result);
                    }
                };
            }
        };
    }

    public static Object haltWhen(@Nullable Object pred, @Nullable Object outcomeFn) {
        AFn halts = Callee.of(pred);
        return new Transducer("halt-when") {
            @Override
            Object before(AFn next) {
                return new Stage(next) {
                    @Override
                    public @Nullable Object invoke(@Nullable Object result) {
                        return result instanceof Halt halt ? halt.outcome : next.invoke(result);
                    }

                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        if (!Seqs.isTruthy(halts.invoke(item))) {
                            return next.invoke(result, item);
                        }
                        Object outcome = Seqs.isTruthy(outcomeFn)
                                ? Callee.of(outcomeFn).invoke(next.invoke(result), item)
                                : item;
                        return new Reduced(new Halt(outcome));
                    }
                };
            }
        };
    }

    /** Carries the outcome of halt-when to its finishing arity, past the reducing function that it must not reach. */
    private record Halt(@Nullable Object outcome) {}

    /** Returns the stage that feeds {@code downstream} the items of each input. */
    public static Object cat(@Nullable Object downstream) {
        AFn next = Callee.of(downstream);
        // The inner reduce unwraps once, and the outer one must still see that it is time to stop.
        AFn wrapsTwice = new AFunction() {
            @Override
            public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                Object stepped = next.invoke(result, item);
                return stepped instanceof Reduced ? new Reduced(stepped) : stepped;
            }
        };
        return new Stage(next) {
            @Override
            public @Nullable Object invoke(@Nullable Object result, @Nullable Object items) {
                if (items instanceof PersistentVector vector && Seqs.isOneChunk(vector)) {
                    @Nullable Object[] array = vector.arrayFor(0);
                    for (int i = 0; i < vector.count() && !(result instanceof Reduced); i++) {
                        result = next.invoke(result, array[i]);
                    }
                    return result;
                }
                return Reduce.reduce(wrapsTwice, result, Util.ret1(items, items = null));
            }
        };
    }
}
