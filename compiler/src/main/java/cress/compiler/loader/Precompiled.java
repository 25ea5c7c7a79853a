package cress.compiler.loader;

import cress.compiler.image.Image;
import cress.runtime.link.CodeUnit;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the images that were compiled ahead of time, each of which is carried by a class on the class path. */
final class Precompiled {
    private static final Map<String, Image> IMAGES = new ConcurrentHashMap<>();
    private static final Map<String, CodeUnit> UNITS = new ConcurrentHashMap<>();

    private Precompiled() {}

    static String carrierName(String path) {
        return path.replace('/', '.') + "$$image";
    }

    /** Returns the image that ships with Cress for this path, if there is one. */
    static @Nullable Image bundled(String path) {
        boolean ours = path.startsWith("clojure/") || path.startsWith("cress/");
        Image image = ours ? find(path, Precompiled.class.getClassLoader()) : null;
        // In an application's jar, its own namespaces may have such names too. A bundled image records no source.
        return image != null && image.sourceHash() == 0 ? image : null;
    }

    static @Nullable Image find(String path, ClassLoader loader) {
        String carrier = carrierName(path);
        try {
            Class.forName(carrier, true, loader);
        } catch (ClassNotFoundException e) {
            return null;
        }
        return IMAGES.get(carrier);
    }

    static void offer(String carrier, String[] parts) {
        Image image = new Image(String.join("", parts).getBytes(StandardCharsets.ISO_8859_1));
        for (CodeUnit unit : image.units()) {
            UNITS.put(unit.className(), unit);
        }
        IMAGES.put(carrier, image);
    }

    static @Nullable CodeUnit unitNamed(String className) {
        if (!UNITS.containsKey(className)) {
            // Java code has called a method of a deftype without loading its namespace.
            Linkage.requireIfPresent(className.substring(0, className.lastIndexOf("$$")).replace('_', '-'));
        }
        return UNITS.get(className);
    }
}
