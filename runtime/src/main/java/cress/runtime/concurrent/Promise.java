package cress.runtime.concurrent;

import cress.lang.AFn;
import cress.lang.IBlockingDeref;
import cress.lang.IDeref;
import cress.lang.IObj;
import cress.lang.IPending;
import cress.lang.IPersistentMap;
import cress.lang.Util;
import cress.runtime.environment.Effects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A value that one thread delivers, by calling the promise, and others wait for. */
public final class Promise extends AFn implements IDeref, IBlockingDeref, IPending, IObj {
    private final Slot slot;
    private final @Nullable IPersistentMap meta;

    /** Shared by the copies that differ only in metadata. */
    private static final class Slot {
        final CountDownLatch delivered = new CountDownLatch(1);

        @Nullable
        Object value;

        synchronized boolean fill(@Nullable Object newValue) {
            if (delivered.getCount() == 0) {
                return false;
            }
            value = newValue;
            delivered.countDown();
            return true;
        }
    }

    public Promise() {
        this(new Slot(), null);
        Effects.created(slot);
    }

    private Promise(Slot slot, @Nullable IPersistentMap meta) {
        this.slot = slot;
        this.meta = meta;
    }

    /** Returns the promise, or null if it was delivered before. */
    @Override
    public @Nullable Object invoke(@Nullable Object value) {
        Effects.changed(slot);
        return slot.fill(value) ? this : null;
    }

    @Override
    public @Nullable Object deref() {
        try {
            slot.delivered.await();
        } catch (InterruptedException e) {
            throw Util.sneakyThrow(e);
        }
        return slot.value;
    }

    @Override
    public @Nullable Object deref(long timeoutMillis, @Nullable Object timeoutValue) {
        try {
            return slot.delivered.await(timeoutMillis, TimeUnit.MILLISECONDS) ? slot.value : timeoutValue;
        } catch (InterruptedException e) {
            throw Util.sneakyThrow(e);
        }
    }

    @Override
    public boolean isRealized() {
        return slot.delivered.getCount() == 0;
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public IObj withMeta(@Nullable IPersistentMap newMeta) {
        return new Promise(slot, newMeta);
    }
}
