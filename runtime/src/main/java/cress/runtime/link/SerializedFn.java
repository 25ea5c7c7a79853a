package cress.runtime.link;

import cress.lang.AFunction;
import cress.lang.ArraySeq;
import cress.lang.IObj;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.serial.SerialFields;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A compiled function on the wire: its source file, its place there, and what it captured.
 *
 * <p>Where a closure can be reached from what it captured, the stream hands out this object in its place. So the real
 * function is made before the captures are read, and this one forwards to it wherever it cannot be swapped for it.
 */
public final class SerializedFn extends AFunction {
    private static final long serialVersionUID = 1L;

    private final CodeAddress address;
    private final long place;
    private final String name;
    private transient CompiledFn fn;

    SerializedFn(CompiledFn fn) {
        this.fn = fn;
        this.name = fn.unit().fnInfo(fn.id()).name();
        this.place = fn.unit().fnInfo(fn.id()).place();
        this.address = CodeFinder.get().addressOf(fn.unit(), namespaceOf(name));
    }

    /** Returns {@code my.app} for a function's name such as {@code my.app/handler}. */
    public static String namespaceOf(String fnName) {
        return fnName.substring(0, fnName.indexOf('/'));
    }

    /** Swaps each function that is still being read for the real one. */
    public static void settle(@Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof SerializedFn unfinished) {
                values[i] = unfinished.fn;
            }
        }
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        try {
            out.writeObject(SerialFields.portableItems(fn.captures()));
        } catch (NotSerializableException e) {
            throw new NotSerializableException(e.getMessage() + ", captured by " + name);
        }
        out.writeObject(fn.meta());
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        fn = find();
        @Nullable Object[] captures = (Object[]) in.readObject();
        settle(captures);
        fn.restore(captures, (IPersistentMap) in.readObject());
    }

    private CompiledFn find() throws InvalidObjectException {
        for (CodeUnit unit : CodeFinder.get().unitsAt(address, "the function " + name)) {
            for (int id = 0, count = unit.fnCount(); id < count; id++) {
                if (unit.fnInfo(id).place() == place && unit.fnInfo(id).name().equals(name)) {
                    return unit.newFn(id);
                }
            }
        }
        throw new InvalidObjectException("cannot read the function " + name + ": " + address.key()
                + " compiled to other code here; give both programs the same jar");
    }

    /** A function that is a var's value comes back as that very value, so it can be compared or used as a key. */
    private Object readResolve() {
        Namespace home = Namespace.find(Symbol.intern(null, address.namespace()));
        Var var =
                home == null ? null : home.findInternedVar(Symbol.intern(null, name.substring(name.indexOf('/') + 1)));
        Definition definition = var == null ? null : Definition.of(var);
        boolean isDefined = definition != null && definition.unit() == fn.unit() && definition.id() == fn.id();
        return isDefined && fn.meta() == null
                ? Objects.requireNonNull(definition).force()
                : fn;
    }

    @Override
    public String fnName() {
        return name;
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return fn.meta();
    }

    @Override
    public IObj withMeta(@Nullable IPersistentMap meta) {
        return fn.withMeta(meta);
    }

    @Override
    protected @Nullable Object invokeUnmatched(@Nullable Object[] args) {
        return fn.applyTo(ArraySeq.create(args));
    }

    @Override
    public @Nullable Object applyTo(@Nullable ISeq args) {
        return fn.applyTo(args);
    }
}
