package cress.compiler.classloading;

import cress.compiler.source.LoadedFile;
import cress.runtime.environment.Classes;
import cress.runtime.link.CodeUnit;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Defines generated classes. A name is looked for among those that its code was compiled against, then among its own
 * classes, then among the latest generated types, and last on the class path.
 */
public final class GeneratedLoader extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    /** Gives the classes of other files that stored code calls. */
    public interface Finder {
        /** Returns null for any other name. */
        @Nullable
        Class<?> find(String className);
    }

    /** The JVM asks each file's loader anew for the same few classes of the JDK and the runtime. */
    private static final Map<String, Class<?>> FIXED = new ConcurrentHashMap<>();

    private final @Nullable LoadedFile origin;
    private final Map<String, byte[]> own = new ConcurrentHashMap<>();
    private final Map<String, CodeUnit> units = new ConcurrentHashMap<>();
    private final Map<String, Classes.Generated> pinned = new ConcurrentHashMap<>();

    private volatile @Nullable Finder links;

    public GeneratedLoader(@Nullable LoadedFile origin) {
        super(Classes.loader());
        this.origin = origin;
    }

    public @Nullable LoadedFile origin() {
        return origin;
    }

    public void addClasses(Map<String, byte[]> classes) {
        own.putAll(classes);
    }

    public void link(CodeUnit unit) {
        units.put(unit.className(), unit);
    }

    public void linkWith(Finder finder) {
        links = finder;
    }

    public @Nullable CodeUnit unitNamed(String className) {
        return units.get(className);
    }

    /**
     * Says that the code here was compiled against that loader's class. Returns false if the name already means another.
     */
    public boolean pin(String name, ClassLoader definer) {
        Classes.Generated latest = Classes.generated(name);
        long layout = latest != null && latest.definer() == definer ? latest.layout() : 0;
        Classes.Generated earlier = pinned.putIfAbsent(name, new Classes.Generated(definer, layout));
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded.getClassLoader() == definer : earlier == null || earlier.definer() == definer;
    }

    /**
     * As in Clojure, code that has not needed a class yet gets its latest definition, but only one that it can work with. It
     * keeps an interface, and so goes on serving the older types of a protocol that was defined again.
     */
    private @Nullable ClassLoader pinnedDefiner(String name) {
        Classes.Generated compiledAgainst = pinned.get(name);
        if (compiledAgainst == null || compiledAgainst.definer() == this) {
            return compiledAgainst == null ? null : this;
        }
        ClassLoader definer = compiledAgainst.definer();
        Classes.Generated latest = Classes.generated(name);
        if (latest == null || latest.definer() == definer || latest.layout() != compiledAgainst.layout()) {
            return definer;
        }
        Class<?> older = Classes.tryLoad(name, definer);
        return older != null && older.isInterface() ? definer : latest.definer();
    }

    public boolean holds(String name, byte[] bytes) {
        return Arrays.equals(own.get(name), bytes);
    }

    public Class<?> define(String name, byte[] bytes) {
        own.put(name, bytes);
        return defineOwn(name, bytes);
    }

    private Class<?> defineOwn(String name, byte[] bytes) {
        Class<?> shared = origin != null && origin.hasInitClass() && hasNoCode(bytes)
                ? SharedInterfaces.find(name, bytes, this)
                : null;
        return shared != null ? shared : defineClass(name, bytes, 0, bytes.length);
    }

    /** Tells an interface from a class without parsing it: its constant pool lacks the name of that attribute. */
    private static boolean hasNoCode(byte[] bytes) {
        return !new String(bytes, StandardCharsets.ISO_8859_1).contains("\1\0\4Code");
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> found = FIXED.get(name);
        if (found == null) {
            found = search(name);
            if (isFixed(found)) {
                FIXED.put(name, found);
            }
        }
        return found;
    }

    private static boolean isFixed(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null
                ? type.getName().startsWith("java.")
                : loader == GeneratedLoader.class.getClassLoader()
                        && (type.getName().startsWith("cress.lang.")
                                || type.getName().startsWith("cress.runtime."));
    }

    private Class<?> search(String name) throws ClassNotFoundException {
        ClassLoader definer = pinnedDefiner(name);
        byte[] bytes = definer == null || definer == this ? own.get(name) : null;
        if (bytes != null) {
            synchronized (getClassLoadingLock(name)) {
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : defineOwn(name, bytes);
            }
        }
        CodeUnit unit = units.get(name);
        if (unit != null) {
            return unit.loadClass();
        }
        Finder finder = links;
        Class<?> linked = finder == null ? null : finder.find(name);
        if (linked != null) {
            return linked;
        }
        definer = definer != null ? definer : Classes.definerOf(name);
        try {
            return Class.forName(name, false, definer != null && definer != this ? definer : getParent());
        } catch (ClassNotFoundException e) {
            ClassLoader context = Thread.currentThread().getContextClassLoader();
            if (context == null || context == getParent() || context instanceof GeneratedLoader) {
                throw e;
            }
            return Class.forName(name, false, context);
        }
    }
}
