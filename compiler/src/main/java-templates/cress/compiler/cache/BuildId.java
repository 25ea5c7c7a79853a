package cress.compiler.cache;

/** Identifies this build of Cress. The build fills in the values, so reading them costs nothing. */
public final class BuildId {
    private BuildId() {}

    /** Returns a hash of the sources of the runtime, the compiler and the bundled libraries. */
    public static String current() {
        return "@BUILD_ID@";
    }

    /** Returns the release number, such as {@code 1.2.3}. */
    public static String version() {
        return "@VERSION@";
    }
}
