package cress.lang;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thread's dynamic bindings. A frame holds every binding in force, so a look-up never walks the stack. */
final class BindingFrame {
    static final BindingFrame EMPTY = new BindingFrame(new Var[0], new Cell[0], null);
    private static final ThreadLocal<@Nullable BindingFrame> CURRENT = new ThreadLocal<>();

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
    private final @Nullable BindingFrame previous;

    private BindingFrame(Var[] vars, Cell[] cells, @Nullable BindingFrame previous) {
        this.vars = vars;
        this.cells = cells;
        this.previous = previous;
    }

    static BindingFrame current() {
        BindingFrame frame = CURRENT.get();
        return frame == null ? EMPTY : frame;
    }

    void install() {
        CURRENT.set(this);
    }

    /** Returns the same bindings in a frame that cannot be popped, for another thread. */
    BindingFrame detached() {
        return new BindingFrame(vars, cells, null);
    }

    /** Searches from the end, where the newest bindings are. */
    @Nullable
    Cell find(Var var) {
        for (int i = vars.length - 1; i >= 0; i--) {
            if (vars[i] == var) {
                return cells[i];
            }
        }
        return null;
    }

    BindingFrame with(Var[] newVars, @Nullable Object[] values) {
        Var[] allVars = new Var[vars.length + newVars.length];
        Cell[] allCells = new Cell[allVars.length];
        int size = 0;
        for (int i = 0; i < vars.length; i++) {
            if (!contains(newVars, vars[i])) {
                allVars[size] = vars[i];
                allCells[size++] = cells[i];
            }
        }
        for (int i = 0; i < newVars.length; i++) {
            allVars[size] = newVars[i];
            allCells[size++] = new Cell(values[i]);
        }
        if (size < allVars.length) {
            allVars = Arrays.copyOf(allVars, size);
        }
        return new BindingFrame(allVars, allCells, this);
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
        Associative map = PersistentHashMap.EMPTY;
        for (int i = 0; i < vars.length; i++) {
            map = map.assoc(vars[i], cells[i].value);
        }
        return map;
    }
}
