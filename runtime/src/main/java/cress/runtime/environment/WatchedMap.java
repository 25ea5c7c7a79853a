package cress.runtime.environment;

import cress.lang.APersistentMap;
import cress.lang.IMapEntry;
import cress.lang.IObj;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.runtime.values.Values;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A map that tells which parts of it a macro looks at. The maps that are made from it do too. */
public abstract class WatchedMap extends APersistentMap implements IObj {
    private static final long serialVersionUID = 1L;

    protected final transient IPersistentMap map;

    protected WatchedMap(IPersistentMap map) {
        this.map = map;
    }

    protected abstract WatchedMap watching(IPersistentMap changed);

    protected abstract void lookingUp(@Nullable Object key, boolean wantsValue);

    protected abstract void listing();

    @Override
    public boolean containsKey(@Nullable Object key) {
        lookingUp(key, false);
        return map.containsKey(key);
    }

    @Override
    public @Nullable IMapEntry entryAt(@Nullable Object key) {
        lookingUp(key, true);
        return map.entryAt(key);
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key) {
        return valAt(key, null);
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key, @Nullable Object notFound) {
        lookingUp(key, true);
        return map.valAt(key, notFound);
    }

    @Override
    public IPersistentMap assoc(@Nullable Object key, @Nullable Object value) {
        return watching(map.assoc(key, value));
    }

    @Override
    public IPersistentMap assocEx(@Nullable Object key, @Nullable Object value) {
        lookingUp(key, false);
        return watching(map.assocEx(key, value));
    }

    @Override
    public IPersistentMap without(@Nullable Object key) {
        return watching(map.without(key));
    }

    @Override
    public int count() {
        listing();
        return map.count();
    }

    @Override
    public IPersistentCollection empty() {
        return Objects.requireNonNull(map.empty());
    }

    @Override
    public @Nullable ISeq seq() {
        listing();
        return map.seq();
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        listing();
        return map.iterator();
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return Values.meta(map);
    }

    @Override
    public IObj withMeta(@Nullable IPersistentMap meta) {
        return watching((IPersistentMap) ((IObj) map).withMeta(meta));
    }

    protected final Object writeReplace() {
        listing();
        return map;
    }
}
