package cress.lang;

import cress.runtime.jit.OutOfLine;
import org.jspecify.annotations.Nullable;

/**
 * One thread's dynamic bindings. A frame has the newest few in arrays of its own, and shares the rest with its neighbours.
 * So binding a var does not copy the dozens that every program starts with, and a look-up never walks the stack.
 */
final class BindingFrame {
    static final BindingFrame EMPTY = new BindingFrame(new Var[0], new Cell[0], null, null);
    private static final ThreadLocal<@Nullable BindingFrame> CURRENT = new ThreadLocal<>();
    private static final int MOST_BINDINGS_COPIED = 8;

    /** A bound value, which only the thread that bound it may set. */
    static final class Cell {
        final Thread owner = Thread.currentThread();
        volatile @Nullable Object value;

        Cell(@Nullable Object value) {
            this.value = value;
        }
    }

    private final Var[] vars;
    private final Cell[] cells;

    /** The older bindings, which this frame's own may hide, all in one frame. */
    private final @Nullable BindingFrame older;

    private final @Nullable BindingFrame previous;

    /** Made on first use. Threads may race to, and make equal ones. */
    private @Nullable BindingFrame detached;

    private BindingFrame(Var[] vars, Cell[] cells, @Nullable BindingFrame older, @Nullable BindingFrame previous) {
        this.vars = vars;
        this.cells = cells;
        this.older = older;
        this.previous = previous;
    }

    static BindingFrame current() {
        BindingFrame frame = CURRENT.get();
        return frame == null ? EMPTY : frame;
    }

    void install() {
        CURRENT.set(this);
    }

    /** Returns the same bindings in one frame, which cannot be popped and keeps no hidden value alive. */
    BindingFrame detached() {
        if (older == null && previous == null) {
            return this;
        }
        BindingFrame known = detached;
        if (known == null) {
            known = (older == null ? EMPTY : older).copyWith(vars, cells, null);
            detached = known;
        }
        return known;
    }

    @Nullable
    Cell find(Var var) {
        Cell own = findOwn(var);
        return own != null || older == null ? own : older.findOwn(var);
    }

    /** Searches from the end, where the newest bindings are. */
    private @Nullable Cell findOwn(Var var) {
        for (int i = vars.length - 1; i >= 0; i--) {
            if (vars[i] == var) {
                return cells[i];
            }
        }
        return null;
    }

    @OutOfLine
    BindingFrame with(Var[] newVars, @Nullable Object[] values) {
        Cell[] newCells = new Cell[newVars.length];
        for (int i = 0; i < newCells.length; i++) {
            newCells[i] = new Cell(values[i]);
        }
        return vars.length <= MOST_BINDINGS_COPIED
                ? copyWith(newVars, newCells, this)
                : new BindingFrame(newVars.clone(), newCells, detached(), this);
    }

    @OutOfLine
    private BindingFrame copyWith(Var[] newVars, Cell[] newCells, @Nullable BindingFrame popsTo) {
        int kept = 0;
        for (Var var : vars) {
            kept += contains(newVars, var) ? 0 : 1;
        }
        Var[] allVars = new Var[kept + newVars.length];
        Cell[] allCells = new Cell[allVars.length];
        for (int from = 0, to = 0; to < kept; from++) {
            if (!contains(newVars, vars[from])) {
                allVars[to] = vars[from];
                allCells[to++] = cells[from];
            }
        }
        System.arraycopy(newVars, 0, allVars, kept, newVars.length);
        System.arraycopy(newCells, 0, allCells, kept, newVars.length);
        return new BindingFrame(allVars, allCells, older, popsTo);
    }

    private static boolean contains(Var[] candidates, Var var) {
        for (Var candidate : candidates) {
            if (candidate == var) {
                return true;
            }
        }
        return false;
    }

    BindingFrame popped() {
        if (previous == null) {
            throw new IllegalStateException("Pop without matching push");
        }
        return previous;
    }

    Associative toMap() {
        Associative map = older == null ? PersistentHashMap.EMPTY : older.toMap();
        for (int i = 0; i < vars.length; i++) {
            map = map.assoc(vars[i], cells[i].value);
        }
        return map;
    }
}
