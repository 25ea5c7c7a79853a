package cress.runtime.link;

import cress.lang.Var;
import cress.runtime.environment.Classes;
import cress.runtime.jit.OutOfLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The run-time companion of one generated class. It exists before the class is loaded, so vars can be defined without
 * loading any code.
 */
public abstract class CodeUnit {
    private final List<Definition> definitions = new ArrayList<>();
    private boolean @Nullable [] guards;
    private volatile @Nullable CompiledFn prototype;

    /** For each function, the identity hash of the first of its objects to be hashed, and the hash that this one gets. */
    private int @Nullable [] firstHashes;

    protected CodeUnit() {}

    public abstract String className();

    public abstract FnInfo fnInfo(int id);

    /** Returns the generated class, which is not initialised by this. */
    public abstract Class<?> loadClass();

    /** Returns the slots of the class's constants. One stays null until {@link #constant} has filled it. */
    public abstract @Nullable Object[] constantSlots();

    /** Returns the source that the code came from, or null for code that was given to {@code eval}. */
    public abstract @Nullable Origin origin();

    /** Returns how many functions it has. Their ids count from 0. */
    public abstract int fnCount();

    protected abstract Object makeConstant(int index);

    /** Returns how many functions, counted from id 0, can be the root of a var. */
    protected abstract int entryCount();

    /** Whether its functions' vars are made only on demand. Until one is, nothing can have redefined it. */
    protected boolean hasLatentDefinitions() {
        return false;
    }

    @OutOfLine
    public final Object constant(int index) {
        Object value = constantSlots()[index];
        return value != null ? value : remember(makeConstant(index), index);
    }

    /** For a path that is seldom taken, where the unit's own accessor would only be more for the JIT to compile. */
    @OutOfLine
    public final Var var(int index) {
        return (Var) constant(index);
    }

    /** Fills a slot unless another thread just has, and returns what the slot holds. */
    public final synchronized Object remember(Object value, int index) {
        @Nullable Object[] slots = constantSlots();
        Object earlier = slots[index];
        if (earlier != null) {
            return earlier;
        }
        slots[index] = value;
        return value;
    }

    /** Takes an instance from the class's initialiser and returns its guards: true while a var holds that function. */
    public final boolean[] attach(CompiledFn instance) {
        boolean[] fresh = new boolean[entryCount()];
        Arrays.fill(fresh, hasLatentDefinitions());
        synchronized (definitions) {
            for (Definition definition : definitions) {
                fresh[definition.id()] = definition.isActive();
            }
            guards = fresh;
        }
        prototype = instance;
        return fresh;
    }

    /** Returns a new function object that has captured nothing yet. */
    public final CompiledFn newFn(int id) {
        if (prototype == null) {
            Classes.initialize(loadClass());
        }
        return Objects.requireNonNull(prototype)
                .spawn(CompiledFn.shapeOf(id, fnInfo(id).requiredArgs()));
    }

    /**
     * Hashes the first object of each function by the function's name, and any other by identity. Most functions that get
     * into a set have only one, so the set has the same order in every process, and so has what a macro makes of it.
     */
    final int hashOf(int id, int identity) {
        int[] known = firstHashes;
        if (known == null || known[2 * id] == 0 || known[2 * id + 1] == 0) {
            known = noteFirstHash(id, identity);
        }
        return known[2 * id] == identity ? known[2 * id + 1] : identity;
    }

    private synchronized int[] noteFirstHash(int id, int identity) {
        int[] known = firstHashes != null ? firstHashes : new int[2 * fnCount()];
        firstHashes = known;
        if (known[2 * id] == 0) {
            known[2 * id] = identity;
            known[2 * id + 1] = fnInfo(id).numberedName().hashCode() >>> 1 | 1;
        }
        return known;
    }

    /** @param shape as {@link FnInfo#shape} gives it, which is slow to decode */
    public final Definition newDefinition(int id, int shape) {
        Definition definition = new Definition(this, id, shape);
        synchronized (definitions) {
            definitions.add(definition);
        }
        return definition;
    }

    final void setGuard(int id, boolean holds) {
        synchronized (definitions) {
            if (guards != null) {
                guards[id] = holds;
            }
        }
    }
}
