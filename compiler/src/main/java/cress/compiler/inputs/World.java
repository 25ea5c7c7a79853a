package cress.compiler.inputs;

import cress.compiler.analyzer.MacroSpecs;
import cress.compiler.graph.Input;
import cress.compiler.image.Hashes;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.LoadedFiles;
import cress.compiler.source.Source;
import cress.compiler.source.SourcePath;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.NameInternals;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Util;
import cress.lang.Var;
import cress.lang.VarInternals;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.InputKind;
import cress.runtime.environment.Shapes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives the present hash of whatever an {@link Input} can name. The same code records an input and checks it. */
public final class World {
    /** A larger file goes by its size and time stamp. */
    private static final long LARGEST_READ = 64 << 20;

    final LoadedFiles files;
    final SourcePath sources;
    final FunctionCaches caches = new FunctionCaches();
    private final Supplier<Object> libraries;
    private final CodeHashes code;
    private final Map<String, Long> javaClasses = new ConcurrentHashMap<>();
    private final Map<String, LibraryCode> libraryCode = new ConcurrentHashMap<>();

    /** @param libraries gives the names of the loaded libraries, sorted */
    public World(LoadedFiles files, SourcePath sources, Supplier<Object> libraries) {
        this.files = files;
        this.sources = sources;
        this.libraries = libraries;
        this.code = new CodeHashes(files);
    }

    /**
     * Returns a hash of what any form would now be compiled in: the flags, and the names that a namespace has other than by
     * plainly defining or referring a var. It is never 0.
     */
    public long context() {
        Namespace ns = CoreVars.currentNamespace();
        LoadedFile core = files.withKey(LoadedFiles.CORE);
        long ofCore = NameInternals.shapeOf(CoreVars.CORE) + (core == null ? 0 : core.redefinitions());
        return Hashes.mix(Shapes.mix(ns.toString(), flags()) + NameInternals.contextOf(ns), ofCore) | 1;
    }

    static int flags() {
        Object unchecked = CoreVars.UNCHECKED_MATH.deref();
        return compilerOptions() << 3
                | (RT.booleanCast(unchecked) ? 1 : 0)
                | (unchecked instanceof Keyword ? 2 : 0)
                | (RT.booleanCast(CoreVars.WARN_ON_REFLECTION.deref()) ? 4 : 0);
    }

    public static int compilerOptions() {
        Object options = CoreVars.COMPILER_OPTIONS.deref();
        return options == null ? 0 : Util.hasheq(options);
    }

    /** Returns what the bytecode of a library's class tells of it. */
    public LibraryCode libraryCode(String className) {
        LibraryCode known = libraryCode.get(className);
        if (known == null) {
            known = new LibraryCode(className);
            libraryCode.put(className, known);
        }
        return known;
    }

    /** Does not answer for the kinds that hash a value, which takes a {@link Checker}. */
    public long hashOf(InputKind kind, String name) {
        try {
            return switch (kind) {
                // The first two are not looked at but done, which is for the loader.
                case LIBRARY, EXPANSION -> 0;
                case OUTSIDE, VALUE, META -> Input.UNKNOWN;
                case SOURCE -> sourceHash(name);
                case FILE_CODE -> codeOf(files.withKey(name));
                case CODE -> mapping(name) instanceof Var var ? code.of(var) : Input.ABSENT;
                case JAVA_CLASS -> javaClass(name);
                case CLASS -> layoutOf(name);
                case FILE -> contentOf(new File(name));
                case ATTRIBUTES -> attributesOf(new File(name));
                case RESOURCE -> resourceHash(name);
                case ENVIRONMENT -> name.isEmpty() ? environment() : Hashes.of(System.getenv(name));
                case PROPERTY -> Hashes.of(name.isEmpty() ? null : System.getProperty(name));
                case SETTINGS -> settings();
                case TIME_ZONE -> Hashes.of(TimeZone.getDefault().getID());
                case PRINTING -> CoreVars.var("print-method").isRealized() ? 0 : Input.ABSENT;
                case SPEC -> mapping(name) instanceof Var macro && MacroSpecs.has(macro) ? 0 : Input.ABSENT;
                case LIBRARIES -> new ValueHash(libraries.get(), caches).result();
                case NAMESPACES -> namespaces();
                case NAMESPACE -> NameInternals.find(name) == null ? Input.ABSENT : 0;
                case NAMES, ALIASES -> shapeOf(NameInternals.find(name), kind == InputKind.ALIASES);
                case NAME -> meaningIn(NameInternals.find(namespaceOf(name)), mapping(name));
                case BOUND -> mapping(name) instanceof Var var && var.hasRoot() ? 0 : Input.ABSENT;
            };
        } catch (IOException unreadable) {
            return Input.UNKNOWN;
        }
    }

    private long sourceHash(String key) throws IOException {
        Source source = Source.isFileKey(key) && !new File(key).isFile() ? null : sources.locate(key);
        return source == null ? Input.ABSENT : source.hash();
    }

    private static long codeOf(@Nullable LoadedFile file) {
        return file == null ? Input.ABSENT : file.codeHash();
    }

    private long javaClass(String name) throws IOException {
        Long hash = javaClasses.get(name);
        if (hash == null) {
            String resource = name.replace('.', '/').concat(".class");
            Source classFile = sources.first(resource);
            if (classFile == null) {
                return resourceHash(resource);
            }
            hash = classFile.hash();
            javaClasses.put(name, hash);
        }
        return hash;
    }

    private static long layoutOf(String name) {
        Classes.Generated generated = Classes.generated(name);
        return generated != null ? generated.layout() : Classes.find(name) == null ? Input.ABSENT : 0;
    }

    private static long contentOf(File file) throws IOException {
        if (file.isFile()) {
            return file.length() > LARGEST_READ
                    ? Hashes.mix(file.length(), file.lastModified())
                    : Hashes.of(Source.read(file));
        }
        String[] names = file.list();
        if (names == null) {
            return file.exists() ? Input.UNKNOWN : Input.ABSENT;
        }
        Arrays.sort(names);
        return Hashes.of(String.join("/", names));
    }

    private static long attributesOf(File file) throws IOException {
        int access = (file.canRead() ? 1 : 0) | (file.canWrite() ? 2 : 0) | (file.canExecute() ? 4 : 0);
        long content = file.isDirectory() ? contentOf(file) : file.length();
        return Hashes.mix(Hashes.mix(content, file.lastModified()), access);
    }

    /** Covers every resource of that name, since all the data_readers files count. */
    private static long resourceHash(String name) throws IOException {
        long hash = Input.ABSENT;
        for (Enumeration<URL> urls = Classes.loader().getResources(name); urls.hasMoreElements(); ) {
            try (InputStream in = urls.nextElement().openStream()) {
                hash = Hashes.mix(hash, Hashes.of(in.readAllBytes()));
            }
        }
        return hash;
    }

    private static long environment() {
        long hash = 0;
        for (Map.Entry<String, String> variable : System.getenv().entrySet()) {
            hash += Hashes.mix(Hashes.of(variable.getKey()), Hashes.of(variable.getValue()));
        }
        return hash;
    }

    /** What the JDK's text functions consult without being asked to. */
    private long settings() {
        int locales = 31 * Locale.getDefault().hashCode()
                + Locale.getDefault(Locale.Category.FORMAT).hashCode()
                + 961 * Locale.getDefault(Locale.Category.DISPLAY).hashCode();
        long text = Shapes.mix(
                Charset.defaultCharset().name(), System.lineSeparator().hashCode());
        return Hashes.mix(text + locales, files.bundledRedefinitions());
    }

    private static long namespaces() {
        long hash = 0;
        for (ISeq rest = Namespace.all(); rest != null; rest = rest.next()) {
            Namespace ns = (Namespace) Objects.requireNonNull(rest.first());
            hash += Hashes.mix(Shapes.mix(ns.toString(), 0), NameInternals.aliasShapeOf(ns));
        }
        return hash;
    }

    private static long shapeOf(@Nullable Namespace ns, boolean aliasesOnly) {
        return ns == null ? Input.ABSENT : aliasesOnly ? NameInternals.aliasShapeOf(ns) : NameInternals.shapeOf(ns);
    }

    public static String namespaceOf(String qualifiedName) {
        return qualifiedName.substring(0, qualifiedName.indexOf('/'));
    }

    /** Returns what the namespace itself has under the name, leaving out what every namespace has. */
    public static @Nullable Object mapping(String qualifiedName) {
        int slash = qualifiedName.indexOf('/');
        Namespace ns = NameInternals.find(qualifiedName.substring(0, slash));
        return ns == null ? null : NameInternals.ownMapping(ns, qualifiedName.substring(slash + 1));
    }

    /** The shape of a var counts only in its own namespace, as it does in the shape of that. */
    static long meaningIn(@Nullable Namespace ns, @Nullable Object target) {
        return Shapes.ofMapping("", target)
                + (target instanceof Var var && var.ns == ns ? VarInternals.shapeOf(var) : 0);
    }

    public static boolean isLibraryClass(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader != null
                && loader != ClassLoader.getPlatformClassLoader()
                && !type.getName().startsWith("cress.");
    }
}
