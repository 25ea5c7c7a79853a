package cress.compiler.classloading;

import cress.compiler.members.ClassTranslation;
import cress.compiler.relink.Relinker;
import java.io.File;
import java.nio.charset.StandardCharsets;

/** Makes a library's class that was compiled against Clojure, or by it, link against Cress. */
public final class LibraryClasses {
    /** Clojure's compiler leaves at least one of these in each class of a file, function or type. */
    private static final String[] CLOJURE_MARKS = {"*S Clojure", "const__0", "invokeStatic", "__init0"};

    private LibraryClasses() {}

    /**
     * Returns the same array if the class needs no change.
     *
     * @param library the jar or folder that has the class
     */
    public static byte[] adapt(byte[] classFile, File library) {
        byte[] translated = ClassTranslation.translate(classFile);
        return translated == classFile ? classFile : relink(translated, library);
    }

    /** The second half of {@link #adapt}, for a class whose names are translated. */
    static byte[] relink(byte[] translated, File library) {
        return isCompiledByClojure(translated) ? Relinker.relink(translated, library.getName()) : translated;
    }

    public static boolean isCompiledByClojure(byte[] classFile) {
        String content = new String(classFile, StandardCharsets.ISO_8859_1);
        for (String mark : CLOJURE_MARKS) {
            if (content.contains(mark)) {
                return true;
            }
        }
        return false;
    }
}
