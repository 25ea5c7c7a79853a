package cress.runtime.base;

import org.jspecify.annotations.Nullable;

/** The one table between the class names that Clojure programs use and the classes that play those parts in Cress. */
public final class ClassAliases {
    private static final String CLOJURE_LANG = "clojure.lang.";
    private static final String CLOJURE_ASM = "clojure.asm.";
    private static final String CRESS_LANG = "cress.lang.";

    /** The names that do not follow the rule that {@code clojure.lang.X} is {@code cress.lang.X}. */
    private static final String[][] EXCEPTIONS = {
        {"clojure.lang.Compiler", "cress.compiler.compat.Compiler"},
        {"clojure.lang.Compiler$CompilerException", "cress.compiler.diagnostic.CompileError"},
        {"clojure.lang.Compiler$LocalBinding", "cress.compiler.ast.Local"},
        {"clojure.lang.Compiler$PathNode", "cress.compiler.ast.Local$PathNode"},
        {"clojure.lang.Compiler$Expr", "cress.compiler.ast.Expr"},
        {"clojure.lang.Compiler$C", "cress.compiler.compat.Compiler$C"},
        {"clojure.lang.Compiler$ObjExpr", "cress.compiler.compat.Compiler$ObjExpr"},
        {"clojure.lang.Compiler$ObjMethod", "cress.compiler.compat.Compiler$ObjMethod"},
        {"clojure.lang.Compiler$HostExpr", "cress.compiler.compat.HostExpr"},
        {"clojure.lang.Compiler$FnMethod", "cress.compiler.compat.FnMethod"},
        {"clojure.lang.LockingTransaction$RetryEx", "cress.lang.TransactionAttempt$Conflict"},
        {"clojure.lang.ATransientSet", "cress.lang.PersistentHashSet$TransientHashSet"},
        {"clojure.lang.PersistentHashMap$NodeSeq", "cress.lang.HashTrie$Seq"},
        {"clojure.lang.PersistentHashMap$ArrayNode$Seq", "cress.lang.HashTrie$Seq"},
        {"clojure.lang.PersistentHashMap$INode", "cress.runtime.trie.HashNodes$Node"},
        {"clojure.lang.PersistentHashMap$ArrayNode", "cress.runtime.trie.HashNodes$Full"},
        {"clojure.lang.PersistentHashMap$BitmapIndexedNode", "cress.runtime.trie.HashNodes$Sparse"},
        {"clojure.lang.PersistentHashMap$HashCollisionNode", "cress.runtime.trie.HashNodes$Colliding"},
        {"clojure.lang.Var$Frame", "cress.lang.BindingFrame"},
        {"clojure.lang.LispReader", "cress.compiler.reader.LispReader"},
        {"clojure.lang.LispReader$ReaderException", "cress.compiler.reader.LispReader$ReaderException"},
        {"clojure.lang.LispReader$Resolver", "cress.compiler.reader.LispReader$Resolver"},
        {"clojure.lang.LispReader$StringReader", "cress.compiler.reader.LispReader$StringReader"},
        {"clojure.lang.LispReader$RegexReader", "cress.compiler.reader.LispReader$RegexReader"},
        {"clojure.lang.EdnReader", "cress.compiler.reader.EdnReader"},
        {"clojure.lang.EdnReader$ReaderException", "cress.compiler.reader.EdnReader$ReaderException"},
        {"clojure.lang.KeywordLookupSite", "cress.compiler.relink.KeywordLookupSite"},
        {"clojure.lang.MethodImplCache", "cress.compiler.relink.MethodImplCache"},
        {"clojure.lang.Reflector", "cress.compiler.callsite.Reflector"},
        {"clojure.java.api.Clojure", "cress.compiler.compat.Clojure"},
        {"clojure.core.Eduction", "cress.runtime.seq.Eduction"},
        {"clojure.lang.PersistentVector$Node", "cress.runtime.trie.Node"},
        {"clojure.core.ArrayChunk", "cress.runtime.trie.ManagedChunk"},
        {"clojure.core.ArrayManager", "cress.runtime.trie.ArrayManager"},
        {"clojure.core.VecNode", "cress.runtime.trie.VecNode"},
        {"clojure.core$future_call$reify__8574", "cress.runtime.concurrent.FutureRef"},
        {"clojure.core$promise$reify__8621", "cress.runtime.concurrent.Promise"},
        {"clojure.core.Vec", "cress.lang.PrimitiveVector"},
        {"clojure.core.VecSeq", "cress.lang.PrimitiveVector$ChunkedSeq"},
    };

    private static final int CLOJURE = 0;
    private static final int CRESS = 1;

    /** Programs that dispatch on the name of a class ask for it often. */
    private static final class Originals extends ClassValue<String> {
        static final Originals NAMES = new Originals();

        @Override
        protected String computeValue(Class<?> type) {
            return original(type.getName());
        }
    }

    private ClassAliases() {}

    /**
     * Returns the name of the class that stands for {@code name}, which may be an array descriptor. Any other name is
     * returned unchanged. No class is loaded.
     */
    public static String translate(String name) {
        if (name.startsWith("[")) {
            return translateArray(name);
        }
        if (!name.startsWith("clojure.")) {
            return name;
        }
        String exception = exceptionFor(name, CLOJURE, CRESS);
        if (exception != null) {
            return exception;
        }
        if (name.startsWith("clojure.lang.ArraySeq$ArraySeq_")) {
            return "cress.lang.PrimitiveArraySeq";
        }
        if (name.startsWith(CLOJURE_LANG)) {
            return CRESS_LANG + name.substring(CLOJURE_LANG.length());
        }
        if (name.startsWith(CLOJURE_ASM)) {
            return "org.objectweb.asm." + name.substring(CLOJURE_ASM.length());
        }
        return name;
    }

    /** Returns the name by which Clojure programs know a class. {@link #translate} leads back to the class. */
    public static String nameOf(Class<?> type) {
        if (!type.isArray()) {
            return type.getName().startsWith("cress.") ? Originals.NAMES.get(type) : type.getName();
        }
        Class<?> element = type;
        while (element.isArray()) {
            element = element.getComponentType();
        }
        return type.getName().replace(element.getName(), nameOf(element));
    }

    /** Returns Clojure's name for the class that has this name on the JVM, and is no array. */
    public static String original(String name) {
        if (!name.startsWith("cress.")) {
            return name;
        }
        String exception = exceptionFor(name, CRESS, CLOJURE);
        if (exception != null) {
            return exception;
        }
        return name.startsWith(CRESS_LANG) ? CLOJURE_LANG + name.substring(CRESS_LANG.length()) : name;
    }

    /** Puts Clojure's names in the text that the JDK gives for a class, or for an object that starts with its class. */
    public static String respell(Object value, String text) {
        if (value instanceof Class<?> type) {
            return text.replace(type.getName(), nameOf(type));
        }
        String name = value.getClass().getName();
        boolean isNamed = value instanceof Throwable ? text.startsWith(name) : text.startsWith(name + "@");
        return isNamed ? original(name) + text.substring(name.length()) : text;
    }

    /** Whether the name is in one of the packages of Clojure's own implementation. */
    public static boolean isClojuresOwn(String name) {
        return name.startsWith(CLOJURE_LANG) || name.startsWith(CLOJURE_ASM);
    }

    private static String translateArray(String descriptor) {
        int elementStart = descriptor.indexOf('L') + 1;
        if (elementStart == 0 || !descriptor.endsWith(";")) {
            return descriptor;
        }
        String element = descriptor.substring(elementStart, descriptor.length() - 1);
        return descriptor.substring(0, elementStart) + translate(element) + ";";
    }

    private static @Nullable String exceptionFor(String name, int from, int to) {
        for (String[] pair : EXCEPTIONS) {
            if (pair[from].equals(name)) {
                return pair[to];
            }
        }
        return null;
    }
}
