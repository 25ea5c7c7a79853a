package cress.lang;

import org.jspecify.annotations.Nullable;

/** A seq of the characters of a CharSequence. */
public final class StringSeq extends ASeq implements IndexedSeq, IDrop, IReduceInit {
    private static final long serialVersionUID = 1L;

    public final CharSequence s;
    public final int i;

    private StringSeq(@Nullable IPersistentMap meta, CharSequence text, int index) {
        super(meta);
        this.s = text;
        this.i = index;
    }

    public static @Nullable StringSeq create(CharSequence text) {
        return text.length() == 0 ? null : new StringSeq(null, text, 0);
    }

    @Override
    public Object first() {
        return s.charAt(i);
    }

    @Override
    public @Nullable ISeq next() {
        return i + 1 < s.length() ? new StringSeq(null, s, i + 1) : null;
    }

    @Override
    public @Nullable Sequential drop(int n) {
        if (n <= 0) {
            return this;
        }
        return n < count() ? new StringSeq(null, s, i + n) : null;
    }

    @Override
    public int count() {
        return s.length() - i;
    }

    @Override
    public int index() {
        return i;
    }

    @Override
    public StringSeq withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new StringSeq(meta, s, i);
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        Object result = init;
        for (int at = i; at < s.length(); at++) {
            result = f.invoke(result, s.charAt(at));
            if (result instanceof Reduced reduced) {
                return reduced.deref();
            }
        }
        return result;
    }
}
