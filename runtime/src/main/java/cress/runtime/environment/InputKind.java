package cress.runtime.environment;

/** All that compiling a form, loading it or running a test can depend on. Each kind says what the name of an input names. */
public enum InputKind {
    /** A library that was required. Checking this loads it. */
    LIBRARY,
    /** What a macro call that is in doubt gives. The name is the call, packed, and checking this makes it. */
    EXPANSION,
    /** The text of a file, by the path that loads it. */
    SOURCE,
    /** What the function of a var does, with all that it calls. */
    CODE,
    /** The same for all the functions of a file, which is the summary of {@link #CODE}. */
    FILE_CODE,
    /** What one name means in a namespace, with the flags, hints and signatures of its var. */
    NAME,
    /** The same for all the names of a namespace, which is the summary of {@link #NAME}. */
    NAMES,
    ALIASES,
    /** Whether one namespace exists. */
    NAMESPACE,
    /** Which namespaces there are, and their aliases. */
    NAMESPACES,
    /** Which libraries are loaded. */
    LIBRARIES,
    /** Whether a var is bound. */
    BOUND,
    /** The value of a var or of another reference. */
    VALUE,
    /** The metadata of a var or namespace. */
    META,
    /** Whether a macro has a spec. */
    SPEC,
    /** Whether there is a class of this name, and its layout if the program defined it. */
    CLASS,
    /** The class file of a Java class. */
    JAVA_CLASS,
    /** The content of a file, or the names in a folder. */
    FILE,
    /** Whether a file exists, and its size, time and permissions; for a folder, its names too. */
    ATTRIBUTES,
    RESOURCE,
    /** An environment variable or, without a name, all of them. */
    ENVIRONMENT,
    PROPERTY,
    /** The locale and its like, and which bundled functions are redefined. */
    SETTINGS,
    TIME_ZONE,
    /** Whether {@code print-method} can have any but its built-in methods. */
    PRINTING,
    /** Something that cannot be checked, such as the network. The name says what was done. */
    OUTSIDE;

    public String describeChange(String name) {
        return switch (this) {
            case LIBRARY, SOURCE, FILE_CODE ->
                "its dependency " + name.replace('/', name.startsWith("/") ? '/' : '.') + " changed";
            case EXPANSION -> "a macro that has to run each time gave another result";
            case CODE, FILE, ATTRIBUTES, RESOURCE -> name + " changed";
            case NAME -> "the meaning of " + name + " changed";
            case NAMESPACE, NAMES, ALIASES -> "the names in " + name + " changed";
            case NAMESPACES, LIBRARIES -> "it listed the namespaces, and they changed";
            case BOUND, VALUE -> "the value of " + name + " changed";
            case META -> "the metadata of " + name + " changed";
            case SPEC -> "the spec of " + name + " changed";
            case JAVA_CLASS, CLASS -> "the class " + name + " changed";
            case ENVIRONMENT ->
                name.isEmpty() ? "the environment changed" : "the environment variable " + name + " changed";
            case PROPERTY -> "the property " + name + " changed";
            case SETTINGS -> "a setting, or a part of the standard library, changed";
            case TIME_ZONE -> "the time zone changed";
            case PRINTING -> "print-method changed";
            case OUTSIDE -> "it " + name;
        };
    }
}
