package cress.runtime.seq;

import cress.lang.AFn;
import cress.lang.PersistentVector;
import cress.lang.Reduced;
import cress.lang.Util;
import cress.runtime.arithmetic.Comparisons;
import cress.runtime.arithmetic.IntegerDivision;
import cress.runtime.values.Buffer;
import cress.runtime.values.Cursor;
import cress.runtime.values.Seqs;
import org.jspecify.annotations.Nullable;

/**
 * The transducers that remember something between items. The state is in plain fields: a process that moves a
 * reduction between threads has to order the steps anyway, and that makes the fields visible.
 */
public final class StatefulTransducers {
    private static final long NOT_STARTED = -1;

    private StatefulTransducers() {}

    public static Object take(@Nullable Object n) {
        return new Transducer("take") {
            @Override
            Object before(AFn next) {
                return new Stage(next) {
                    private long left = NOT_STARTED;

                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        if (left == NOT_STARTED) {
                            left = Seqs.countdown(n);
                        }
                        if (left > 0) {
                            left--;
                            result = next.invoke(result, item);
                        }
                        return left > 0 || result instanceof Reduced ? result : new Reduced(result);
                    }
                };
            }
        };
    }

    public static Object drop(@Nullable Object n) {
        return new Transducer("drop") {
            @Override
            Object before(AFn next) {
                return new Stage(next) {
                    private long left = NOT_STARTED;

                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        if (left == NOT_STARTED) {
                            left = Seqs.countdown(n);
                        }
                        if (left == 0) {
                            return next.invoke(result, item);
                        }
                        left--;
                        return result;
                    }
                };
            }
        };
    }

    public static Object dropWhile(@Nullable Object pred) {
        AFn callee = Callee.of(pred);
        return new Transducer("drop-while") {
            @Override
            Object before(AFn next) {
                return new Stage(next) {
                    private boolean dropping = true;

                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        dropping = dropping && Seqs.isTruthy(callee.invoke(item));
                        return dropping ? result : next.invoke(result, item);
                    }
                };
            }
        };
    }

    public static Object takeNth(@Nullable Object n) {
        return new Transducer("take-nth") {
            @Override
            Object before(AFn next) {
                return new Stage(next) {
                    private long index;

                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        boolean due = Comparisons.isZero(IntegerDivision.remainder((Object) index++, n));
                        return due ? next.invoke(result, item) : result;
                    }
                };
            }
        };
    }

    public static Object interpose(@Nullable Object separator) {
        return new Transducer("interpose") {
            @Override
            Object before(AFn next) {
                return new Stage(next) {
                    private boolean started;

                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        if (started) {
                            result = next.invoke(result, separator);
                        }
                        started = true;
                        return result instanceof Reduced ? result : next.invoke(result, item);
                    }
                };
            }
        };
    }

    /** {@code map-indexed} if nil results are kept, else {@code keep-indexed}. */
    public static Object indexed(@Nullable Object f, boolean keepsNil) {
        AFn callee = Callee.of(f);
        return new Transducer(keepsNil ? "map-indexed" : "keep-indexed") {
            @Override
            Object before(AFn next) {
                return new Stage(next) {
                    private long index;

                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        Object mapped = callee.invoke(index++, item);
                        return mapped == null && !keepsNil ? result : next.invoke(result, mapped);
                    }
                };
            }
        };
    }

    public static Object dedupe() {
        return new Transducer("dedupe") {
            @Override
            Object before(AFn next) {
                return new Stage(next) {
                    private @Nullable Object previous = Cursor.END;

                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        boolean repeats = previous != Cursor.END && Util.equiv(previous, item);
                        previous = item;
                        return repeats ? result : next.invoke(result, item);
                    }
                };
            }
        };
    }

    public static Object distinct() {
        return new Transducer("distinct") {
            @Override
            Object before(AFn next) {
                KeyTable seen = KeyTable.likeSet();
                return new Stage(next) {
                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        return seen.add(item) ? next.invoke(result, item) : result;
                    }
                };
            }
        };
    }

    public static Object partitionAll(long n) {
        return new Transducer("partition-all") {
            @Override
            Object before(AFn next) {
                if (n < 0) {
                    throw new IllegalArgumentException("partition-all cannot make groups of " + n + " items");
                }
                return new Grouping(next, n) {
                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        group.add(item);
                        return group.size() == n ? flush(result) : result;
                    }
                };
            }
        };
    }

    public static Object partitionBy(@Nullable Object f) {
        AFn keyOf = Callee.of(f);
        return new Transducer("partition-by") {
            @Override
            Object before(AFn next) {
                return new Grouping(next, 4) {
                    private @Nullable Object previousKey;

                    @Override
                    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                        Object key = keyOf.invoke(item);
                        if (group.size() > 0 && !Util.equiv(key, previousKey)) {
                            result = flush(result);
                        }
                        previousKey = key;
                        if (!(result instanceof Reduced)) {
                            group.add(item);
                        }
                        return result;
                    }
                };
            }
        };
    }

    /** A stage that passes on vectors of items, the last of them when the reduction finishes. */
    private abstract static class Grouping extends Stage {
        private static final long serialVersionUID = 1L;

        final transient Buffer group;
        private final AFn receiver;

        Grouping(AFn receiver, long expectedSize) {
            super(receiver);
            this.receiver = receiver;
            this.group = new Buffer(expectedSize);
        }

        final @Nullable Object flush(@Nullable Object result) {
            return receiver.invoke(result, PersistentVector.adopt(group.drain()));
        }

        @Override
        public final @Nullable Object invoke(@Nullable Object result) {
            return super.invoke(group.size() == 0 ? result : Seqs.unreduced(flush(result)));
        }
    }
}
