package cress.compiler.ast;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A version of a function's arity for primitive arguments. It has no effects, and calls only other kernels. */
public final class Kernel {
    private final String name;
    private final List<Class<?>> params;
    private final Class<?> result;
    private @Nullable Body body;

    /** The body comes later, since it may call this kernel. */
    public Kernel(String name, List<Class<?>> params, Class<?> result) {
        this.name = name;
        this.params = params;
        this.result = result;
    }

    public String name() {
        return name;
    }

    public List<Class<?>> params() {
        return params;
    }

    public Class<?> result() {
        return result;
    }

    public Body body() {
        return Objects.requireNonNull(body);
    }

    public void setBody(Body newBody) {
        body = newBody;
    }
}
