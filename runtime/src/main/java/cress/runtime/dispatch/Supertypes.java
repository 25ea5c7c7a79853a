package cress.runtime.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists the classes and interfaces above a class. */
public final class Supertypes {
    private static final Closures CLOSURES = new Closures();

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
