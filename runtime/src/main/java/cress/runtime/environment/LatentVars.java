package cress.runtime.environment;

import cress.lang.Var;
import java.util.List;

/** Vars that are not made until something asks for them. */
public interface LatentVars {
    boolean has(String name);

    List<String> names();

    /** Gives the var its root and metadata. */
    void define(Var var);
}
