package cress.lang;

import cress.runtime.base.Bootstrap;
import cress.runtime.base.ClassAliases;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** The operations of {@link RT} that find classes, resources and source files, and read their text. */
public abstract class RtSources extends RtArrays {
    public static final String LOADER_SUFFIX = "__init";

    RtSources() {}

    /** Makes the runtime ready, as Java code does before it first uses a var. */
    public static void init() {
        Bootstrap.requireIfPresent("clojure.core");
    }

    /** Sees generated classes too. It is new each time, since a loader never forgets a class that is later redefined. */
    public static ClassLoader baseLoader() {
        // A REPL server shares one loader between its sessions by making it their threads' context loader.
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return new DynamicClassLoader(context instanceof DynamicClassLoader ? context : Classes.loader());
    }

    public static ClassLoader makeClassLoader() {
        return baseLoader();
    }

    /** Loads and initializes a class; throws {@link ClassNotFoundException} if there is none. */
    public static Class<?> classForName(String name) {
        Class<?> type = classForNameNonLoading(name);
        Classes.initialize(type);
        return type;
    }

    public static Class<?> classForName(String name, boolean initialize, @Nullable ClassLoader loader) {
        try {
            return Class.forName(ClassAliases.translate(name), initialize, loader);
        } catch (ClassNotFoundException e) {
            Class<?> made = madeOnRequest(name);
            if (made == null) {
                throw Util.sneakyThrow(e);
            }
            return made;
        }
    }

    public static Class<?> classForNameNonLoading(String name) {
        Class<?> type = findClass(name);
        if (type == null) {
            throw Util.sneakyThrow(new ClassNotFoundException(name));
        }
        return type;
    }

    /** Like {@link #classForName(String)}, but returns null if there is no such class. */
    public static @Nullable Class<?> loadClassForName(String name) {
        return findClass(name) == null ? null : classForName(name);
    }

    private static @Nullable Class<?> findClass(String name) {
        Class<?> type = Classes.forName(ClassAliases.translate(name));
        return type != null ? type : madeOnRequest(name);
    }

    /** Asks the compiler for a class that it makes or loads on request: a function's, or that of a protocol of core. */
    private static @Nullable Class<?> madeOnRequest(String name) {
        if (!name.startsWith("clojure.core.") && name.indexOf('$') < 0) {
            return null;
        }
        return CoreVars.var("resolve").invoke(Symbol.intern(null, name)) instanceof Class<?> type ? type : null;
    }

    public static @Nullable URL getResource(@Nullable ClassLoader loader, String name) {
        Effects.readResource(name);
        return loader == null ? ClassLoader.getSystemResource(name) : loader.getResource(name);
    }

    public static @Nullable InputStream resourceAsStream(@Nullable ClassLoader loader, String name) {
        Effects.readResource(name);
        return loader == null ? ClassLoader.getSystemResourceAsStream(name) : loader.getResourceAsStream(name);
    }

    /** Loads source from the class path, given its path without an extension. */
    public static void load(String path) {
        CoreVars.var("load").invoke("/" + path);
    }

    public static void load(String path, boolean failIfNotFound) {
        ClassLoader loader = baseLoader();
        if (failIfNotFound
                || getResource(loader, path + ".clj") != null
                || getResource(loader, path + ".cljc") != null) {
            load(path);
        }
    }

    /** Loads one file from the class path, given its name with the extension. */
    public static void loadResourceScript(String name) {
        loadResourceScript(name, true);
    }

    public static void loadResourceScript(String name, boolean failIfNotFound) {
        load(name.replaceFirst("\\.cljc?$", ""), failIfNotFound);
    }

    /** The class makes no difference; it is there because Clojure's signature has it. */
    public static void loadResourceScript(Class<?> caller, String name) {
        loadResourceScript(name, true);
    }

    public static void loadResourceScript(Class<?> caller, String name, boolean failIfNotFound) {
        loadResourceScript(name, failIfNotFound);
    }

    public static void maybeLoadResourceScript(String name) {
        loadResourceScript(name, false);
    }

    public static void loadLibrary(String name) {
        System.loadLibrary(name);
    }

    public static URL toUrl(String url) throws MalformedURLException {
        return URI.create(url).toURL();
    }

    public static URL toUrl(File file) throws MalformedURLException {
        return file.toURI().toURL();
    }

    /** Adds a URL, or the text of one, to the thread's context loader, which has to be a {@link DynamicClassLoader}. */
    public static void addURL(Object url) throws MalformedURLException {
        if (!(Thread.currentThread().getContextClassLoader() instanceof DynamicClassLoader loader)) {
            throw new IllegalAccessError("Context classloader is not a DynamicClassLoader");
        }
        loader.addURL(url instanceof String text ? toUrl(text) : (URL) url);
    }

    /** Returns null at the end. */
    public static @Nullable Character readChar(Reader reader) throws IOException {
        int read = reader.read();
        return read < 0 ? null : (char) read;
    }

    /** Returns null at the end. The reader must support either pushing back or marks. */
    public static @Nullable Character peekChar(Reader reader) throws IOException {
        if (reader instanceof PushbackReader pushback) {
            Character next = readChar(reader);
            if (next != null) {
                pushback.unread(next);
            }
            return next;
        }
        reader.mark(1);
        Character next = readChar(reader);
        reader.reset();
        return next;
    }

    public static boolean isLineNumberingReader(Reader reader) {
        return reader instanceof LineNumberingPushbackReader;
    }

    public static LineNumberingPushbackReader getLineNumberingReader(Reader reader) {
        return reader instanceof LineNumberingPushbackReader numbering
                ? numbering
                : new LineNumberingPushbackReader(reader);
    }

    /** Returns 0 for a reader that does not count. */
    public static int getLineNumber(Reader reader) {
        return reader instanceof LineNumberingPushbackReader numbering ? numbering.getLineNumber() : 0;
    }

    /** Returns 0 for a reader that does not count. */
    public static int getColumnNumber(Reader reader) {
        return reader instanceof LineNumberingPushbackReader numbering ? numbering.getColumnNumber() : 0;
    }
}
