package cress.runtime.dispatch;

import cress.lang.ARecord;
import cress.lang.AbstractSeq;
import cress.lang.CallableRef;
import cress.runtime.environment.Effects;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists the classes and interfaces above a class. */
public final class Supertypes {
    private static final Closures CLOSURES = new Closures();
    private static final ShownBases SHOWN_BASES = new ShownBases();

    private Supertypes() {}

    /** Returns the superclass, if there is one, and then the interfaces that the type names. */
    public static List<Class<?>> direct(Class<?> type) {
        List<Class<?>> bases = new ArrayList<>();
        if (type.getSuperclass() != null) {
            bases.add(type.getSuperclass());
        }
        Collections.addAll(bases, type.getInterfaces());
        return bases;
    }

    /** Returns every proper supertype once, depth first, with a superclass before the interfaces beside it. */
    public static List<Class<?>> all(Class<?> type) {
        return CLOSURES.get(type);
    }

    /** Like {@link #direct}, as programs see it: a base that Clojure's classes lack gives way to its own bases. */
    public static List<Class<?>> shownDirect(Class<?> type) {
        Effects.readClass(type);
        return SHOWN_BASES.get(type);
    }

    /** Like {@link #all}, as programs see it. */
    public static List<Class<?>> shownAll(Class<?> type) {
        Effects.readClass(type);
        List<Class<?>> shown = new ArrayList<>();
        for (Class<?> supertype : all(type)) {
            if (!onlySharesCode(supertype)) {
                shown.add(supertype);
            }
        }
        return shown;
    }

    private static boolean onlySharesCode(Class<?> type) {
        return type == ARecord.class
                || type == AbstractSeq.class
                || type == CallableRef.class
                || (!Modifier.isPublic(type.getModifiers()) && type.getName().startsWith("cress.lang."));
    }

    private static final class ShownBases extends ClassValue<List<Class<?>>> {
        @Override
        protected List<Class<?>> computeValue(Class<?> type) {
            Set<Class<?>> bases = new LinkedHashSet<>();
            for (Class<?> base : direct(type)) {
                bases.addAll(onlySharesCode(base) ? get(base) : List.of(base));
            }
            return List.copyOf(bases);
        }
    }

    private static final class Closures extends ClassValue<List<Class<?>>> {
        @Override
        protected List<Class<?>> computeValue(Class<?> type) {
            Set<Class<?>> found = new LinkedHashSet<>();
            for (Class<?> base : direct(type)) {
                found.add(base);
                found.addAll(get(base));
            }
            return List.copyOf(found);
        }
    }
}
