package cress.compiler.source;

import cress.compiler.cache.BuildId;
import cress.compiler.image.Image;
import cress.runtime.base.Bootstrap;
import cress.runtime.environment.Classes;
import cress.runtime.link.CodeUnit;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the images that were compiled ahead of time, each of which is carried by a class on the class path. */
public final class Precompiled {
    private static final Map<String, Image> IMAGES = new ConcurrentHashMap<>();
    private static final Map<String, CodeUnit> UNITS = new ConcurrentHashMap<>();
    private static final Set<String> FOREIGN = ConcurrentHashMap.newKeySet();

    private Precompiled() {}

    /** Returns the image behind a mark of this build, which is how a class carries it. */
    public static byte[] stamped(byte[] image) {
        byte[] stamp = stamp().getBytes(StandardCharsets.ISO_8859_1);
        byte[] whole = Arrays.copyOf(stamp, stamp.length + image.length);
        System.arraycopy(image, 0, whole, stamp.length, image.length);
        return whole;
    }

    private static String stamp() {
        return "cress ".concat(BuildId.current()).concat("\n");
    }

    /** Whether the class path has classes for this path that another build of Cress compiled. */
    public static boolean isForeign(String path) {
        return FOREIGN.contains(carrierName(path));
    }

    public static String foreignBuild(String what) {
        return what + " was compiled by another build of Cress; compile it again with this one";
    }

    public static String carrierName(String path) {
        return path.replace('/', '.') + "$$image";
    }

    /** Returns the image that ships with Cress for this path, if there is one. */
    public static @Nullable Image bundled(String path) {
        boolean ours = path.startsWith("clojure/") || path.startsWith("cress/");
        Image image = ours ? find(path, Precompiled.class.getClassLoader()) : null;
        // In an application's jar, its own namespaces may have such names too. A bundled image records no source.
        return image != null && image.sourceHash() == 0 ? image : null;
    }

    /** Looks on the program's class path, and then in the thread's context class loader. */
    public static @Nullable Image find(String path) {
        Image image = find(path, Classes.loader());
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return image != null || context == null || context == Classes.loader() ? image : find(path, context);
    }

    private static @Nullable Image find(String path, ClassLoader loader) {
        try {
            Class<?> carrier = Class.forName(carrierName(path), true, loader);
            Image image = IMAGES.get(carrier.getName());
            if (image != null) {
                image.setLoader(carrier.getClassLoader());
            }
            return image;
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    public static void offer(String carrier, String[] parts) {
        String stamp = stamp();
        if (!parts[0].startsWith(stamp)) {
            FOREIGN.add(carrier);
            return;
        }
        Image image = new Image(String.join("", parts).getBytes(StandardCharsets.ISO_8859_1), stamp.length());
        for (CodeUnit unit : image.units()) {
            UNITS.put(unit.className(), unit);
        }
        IMAGES.put(carrier, image);
    }

    public static @Nullable CodeUnit unitNamed(String className) {
        if (!UNITS.containsKey(className)) {
            // Java code has called a method of a deftype without loading its namespace.
            Bootstrap.requireIfPresent(
                    className.substring(0, className.lastIndexOf("$$")).replace('_', '-'));
        }
        return UNITS.get(className);
    }
}
