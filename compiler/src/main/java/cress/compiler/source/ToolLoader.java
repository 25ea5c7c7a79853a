package cress.compiler.source;

import cress.lang.RT;
import cress.lang.Var;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** {@code Compiler/LOADER}, to which test runners and other tools add folders that they then load sources from. */
public final class ToolLoader {
    public static final Var VAR = Var.create(RT.makeClassLoader()).setDynamic();

    private ToolLoader() {}

    public static @Nullable URL getResource(String name) {
        return VAR.deref() instanceof ClassLoader loader ? loader.getResource(name) : null;
    }
}
