package cress.compiler.macros;

import cress.lang.AFn;
import cress.lang.ArraySeq;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.IType;
import cress.lang.Keyword;
import cress.lang.PersistentHashSet;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import org.jspecify.annotations.Nullable;

/**
 * The {@code :inline} of a core function, for the libraries that walk code or refuse to mock what is inlined. The
 * compiler has no need of it. It has the shape of a deftype, so that it can be stored in the metadata of a var.
 */
public final class CoreInliner extends AFn implements IType {
    private static final int MOST_ARGS = 20;

    public final String function;

    public CoreInliner(String function) {
        this.function = function;
    }

    public static IPersistentVector getBasis() {
        return RT.vector(Symbol.intern("function"));
    }

    /** Adds {@code :inline} and {@code :inline-arities} to the metadata of a var, if calls of it are inlined. */
    public static IPersistentMap describe(Var var, IPersistentMap meta) {
        IPersistentSet arities = PersistentHashSet.EMPTY;
        for (int count = 1; count <= MOST_ARGS; count++) {
            Operation operation = CoreOperations.ofCall(var, count);
            if (operation != null && operation.isInlined()) {
                arities = (IPersistentSet) arities.cons((long) count);
            }
        }
        return arities.count() == 0
                ? meta
                : meta.assoc(Keyword.intern("inline"), new CoreInliner(String.valueOf(var.sym)))
                        .assoc(Keyword.intern("inline-arities"), arities);
    }

    @Override
    protected @Nullable Object invokeUnmatched(@Nullable Object[] args) {
        Operation operation = CoreOperations.ofFunction(function, args.length);
        ISeq operands = ArraySeq.create(args);
        return operation == null || operands == null || !operation.isInlined()
                ? throwArity(args.length)
                : CoreInlines.PORTABLE.expand(operation, operands);
    }
}
