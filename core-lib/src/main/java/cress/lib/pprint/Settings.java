package cress.lib.pprint;

import cress.lang.RT;
import cress.lang.Var;
import org.jspecify.annotations.Nullable;

/** The dynamic vars of {@code clojure.pprint}, which defines them before any of this is used. */
public final class Settings {
    public static final Var PRETTY = find("*print-pretty*");
    public static final Var DISPATCH = find("*print-pprint-dispatch*");
    public static final Var RIGHT_MARGIN = find("*print-right-margin*");
    public static final Var MISER_WIDTH = find("*print-miser-width*");
    public static final Var BASE = find("*print-base*");
    public static final Var RADIX = find("*print-radix*");

    private Settings() {}

    private static Var find(String name) {
        return RT.var("clojure.pprint", name);
    }

    public static boolean isOn(Var setting) {
        return RT.booleanCast(setting.deref());
    }

    /** Returns the value of a setting that is a number or off. */
    public static @Nullable Long number(Var setting) {
        Object value = setting.deref();
        return RT.booleanCast(value) ? Long.valueOf(RT.longCast(value)) : null;
    }
}
