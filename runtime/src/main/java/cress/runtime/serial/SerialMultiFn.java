package cress.runtime.serial;

import cress.lang.ISeq;
import cress.lang.MultiFn;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Bootstrap;
import cress.runtime.link.CompiledFn;
import cress.runtime.link.SerializedFn;
import cress.runtime.values.Values;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** A multimethod on the wire: the var that holds it, and the namespaces that gave it methods. */
public final class SerialMultiFn implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Var holder;
    private final String[] contributors;

    public SerialMultiFn(MultiFn multimethod) throws NotSerializableException {
        this.holder = holderOf(multimethod);
        Set<String> namespaces = new TreeSet<>();
        for (ISeq rest = Values.vals(multimethod.getMethodTable()); rest != null; rest = rest.next()) {
            if (rest.first() instanceof CompiledFn method) {
                namespaces.add(SerializedFn.namespaceOf(method.fnName()));
            }
        }
        this.contributors = namespaces.toArray(new String[0]);
    }

    private static Var holderOf(MultiFn multimethod) throws NotSerializableException {
        Symbol name = Symbol.intern(null, multimethod.fnName());
        for (ISeq rest = Namespace.all(); rest != null; rest = rest.next()) {
            Var var = ((Namespace) Objects.requireNonNull(rest.first())).findInternedVar(name);
            if (var != null && var.getRawRoot() == multimethod) {
                return var;
            }
        }
        throw new NotSerializableException("the multimethod " + name + ", which no var of that name holds");
    }

    private Object readResolve() throws ObjectStreamException {
        for (String namespace : contributors) {
            Bootstrap.requireIfPresent(namespace);
        }
        if (holder.getRawRoot() instanceof MultiFn multimethod) {
            return multimethod;
        }
        throw new InvalidObjectException("this program has no multimethod " + holder);
    }
}
