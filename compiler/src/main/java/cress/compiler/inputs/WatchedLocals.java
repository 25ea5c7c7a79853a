package cress.compiler.inputs;

import cress.lang.AMapEntry;
import cress.lang.APersistentMap;
import cress.lang.IMapEntry;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.RT;
import cress.lang.SeqIterator;
import cress.runtime.environment.WatchedMap;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A macro's {@code &env}. It tells if the macro learns more than which names are local, which is all that can be stored. */
final class WatchedLocals extends WatchedMap {
    private static final long serialVersionUID = 1L;

    private final transient MacroCall call;

    WatchedLocals(IPersistentMap locals, MacroCall call) {
        super(locals);
        this.call = call;
    }

    /** Returns a macro's arguments, the second of which is its {@code &env}, with that watched. */
    static @Nullable ISeq in(@Nullable ISeq args, MacroCall call) {
        ISeq afterForm = RT.next(args);
        return afterForm != null && afterForm.first() instanceof APersistentMap locals
                ? RT.listStar(RT.first(args), new WatchedLocals(locals, call), afterForm.next())
                : args;
    }

    @Override
    protected WatchedMap watching(IPersistentMap changed) {
        return new WatchedLocals(changed, call);
    }

    @Override
    protected void lookingUp(@Nullable Object key, boolean wantsValue) {
        if (wantsValue && map.containsKey(key)) {
            learnsOfALocal();
        }
    }

    /** Listing them gives only the names, until the value of an entry is asked for. */
    @Override
    protected void listing() {}

    private void learnsOfALocal() {
        // An outer macro that expands this one passes its own locals on.
        call.needsItsSurroundings();
    }

    @Override
    public @Nullable ISeq seq() {
        List<Object> entries = new ArrayList<>();
        for (ISeq rest = map.seq(); rest != null; rest = rest.next()) {
            entries.add(new WatchedEntry((IMapEntry) Objects.requireNonNull(rest.first()), this));
        }
        return RT.seq(entries.toArray());
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new SeqIterator(seq());
    }

    private static final class WatchedEntry extends AMapEntry {
        private static final long serialVersionUID = 1L;

        private final transient IMapEntry entry;
        private final transient WatchedLocals locals;

        WatchedEntry(IMapEntry entry, WatchedLocals locals) {
            this.entry = entry;
            this.locals = locals;
        }

        @Override
        public @Nullable Object key() {
            return entry.key();
        }

        @Override
        public @Nullable Object val() {
            locals.learnsOfALocal();
            return entry.val();
        }

        @Override
        public @Nullable Object getKey() {
            return key();
        }

        @Override
        public @Nullable Object getValue() {
            return val();
        }
    }
}
