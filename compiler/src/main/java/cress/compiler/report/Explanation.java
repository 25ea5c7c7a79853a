package cress.compiler.report;

import cress.compiler.diagnostic.SyntaxError;
import cress.compiler.members.ClassTranslation;
import cress.lang.ArityException;
import cress.lang.IExceptionInfo;
import cress.lang.Keyword;
import cress.lang.Var;
import cress.runtime.environment.Classes;
import cress.runtime.print.Printer;
import java.net.URL;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An exception in the user's terms. Messages that the JVM words in terms of classes and bytecode are reworded here,
 * when they are shown, so that checks in compiled code can stay bare casts.
 */
record Explanation(String message, @Nullable String hint) {
    private static final String FUNCTION = "cress.lang.IFn";
    private static final Pattern FAILED_CAST =
            Pattern.compile("(?:class (\\S+) cannot be cast to class|Cannot cast (\\S+) to) (\\S+).*");
    private static final Pattern NIL_TARGET = Pattern.compile("Cannot invoke \"([^(]+)\\.([^.(]+)\\(.*");
    private static final Pattern WRONG_KIND = Pattern.compile("Expected (.+), but got (?:nil|an? ([\\w.$]+))");
    private static final Pattern MISSING_LINK =
            Pattern.compile("(?:clojure|cress)/lang/\\S+|'\\S+ cress\\.(?:lang|compiler)\\..+'");
    private static final Pattern NOT_SEQABLE = Pattern.compile("Don't know how to create ISeq from: (\\S+)");
    private static final Pattern TYPED_VALUE = Pattern.compile("a value of type ([\\w.$]*\\w)(?![\\w\\[])");

    /** {@code operator} is the function whose call failed, if that is known. */
    static Explanation of(Throwable thrown, @Nullable String operator) {
        String message = thrown.getMessage();
        if (thrown instanceof StackOverflowError) {
            return new Explanation(
                    "stack overflow: calls nest too deeply",
                    "check that the recursion ends; `recur` and `loop` repeat without using the stack");
        } else if (thrown instanceof OutOfMemoryError) {
            return new Explanation(
                    "out of memory: " + message,
                    "look for an endless sequence that is realized whole, or raise the JVM's limit with -Xmx");
        } else if (thrown instanceof ArityException wrongArity) {
            return new Explanation(String.valueOf(message), aritiesHint(wrongArity.name));
        } else if (thrown instanceof SyntaxError malformed) {
            return new Explanation(String.valueOf(message), malformed.hint());
        } else if (thrown instanceof ClassNotFoundException && message != null && !message.contains(" ")) {
            return new Explanation(
                    "there is no class `" + message + "` on the class path",
                    "check the spelling; a record or type exists only once its namespace is required");
        } else if (thrown instanceof LinkageError && message != null && concernsClojuresClasses(message)) {
            return new Explanation(
                    "code" + libraryOf(thrown) + " that was compiled against Clojure's own classes cannot link: "
                            + message,
                    message.contains("clojure/")
                            ? "Cress adapts such code only if deps.edn or -cp names its jar, or `cress jar` or Maven packs it"
                            : "it uses a part of Clojure's implementation that Cress does not have");
        } else if (message == null || message.isEmpty()) {
            return thrown instanceof NullPointerException
                    ? unexpectedNil(operator)
                    : new Explanation(thrown.getClass().getSimpleName() + " was thrown", null);
        }
        return thrown instanceof IExceptionInfo ? new Explanation(message, null) : reword(thrown, message, operator);
    }

    private static boolean concernsClojuresClasses(String message) {
        return MISSING_LINK.matcher(message).matches();
    }

    /** Names the jar or class file of the innermost frame that is a library's, if there is one. */
    private static String libraryOf(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            String classFile = frame.getClassName().replace('.', '/') + ".class";
            boolean isOurs = frame.getModuleName() != null || classFile.startsWith("cress/");
            URL url = isOurs ? null : ClassTranslation.untranslated(classFile, Classes.loader());
            if (url != null) {
                String path = url.getPath().replace("!/" + classFile, "");
                return " in " + path.substring(path.lastIndexOf('/') + 1);
            }
        }
        return "";
    }

    /** The name of the method, if the exception is the JVM's for a call on null. */
    static @Nullable String methodCalledOnNil(Throwable thrown) {
        Matcher nil = NIL_TARGET.matcher(String.valueOf(thrown.getMessage()));
        return nil.matches() ? nil.group(2) : null;
    }

    private static Explanation reword(Throwable thrown, String message, @Nullable String operator) {
        Matcher cast = FAILED_CAST.matcher(message);
        if (thrown instanceof ClassCastException && cast.matches()) {
            return failedCast(cast.group(1) != null ? cast.group(1) : cast.group(2), cast.group(3), operator);
        }
        Matcher nil = NIL_TARGET.matcher(message);
        if (thrown instanceof NullPointerException && nil.matches()) {
            return nilTarget(nil.group(1), nil.group(2), operator);
        } else if (thrown instanceof NullPointerException
                && message.startsWith("Cannot ")
                && message.endsWith(" is null")) {
            return unexpectedNil(operator);
        }
        Matcher kind = WRONG_KIND.matcher(message);
        if (kind.matches()) {
            return mismatch(
                    kind.group(1), kind.group(2) == null ? "nil" : TypeDescriptions.describe(kind.group(2)), operator);
        }
        String plain = TYPED_VALUE
                .matcher(message)
                .replaceAll(type -> Matcher.quoteReplacement(TypeDescriptions.describe(type.group(1))));
        Matcher seq = NOT_SEQABLE.matcher(plain);
        if (!seq.matches()) {
            return new Explanation(plain, null);
        }
        return new Explanation(
                plain,
                mismatch("a collection", TypeDescriptions.describe(seq.group(1)), operator)
                        .message());
    }

    private static @Nullable String aritiesHint(String function) {
        Var var = Frame.varNamed(function);
        Object arglists = var == null ? null : var.meta().valAt(Keyword.intern(null, "arglists"));
        return arglists == null ? null : "its parameters are " + Printer.printString(arglists);
    }

    private static Explanation failedCast(String actualClass, String expectedClass, @Nullable String operator) {
        String actual = TypeDescriptions.describe(actualClass);
        if (expectedClass.equals(FUNCTION)) {
            return operator != null ? mismatch("a function", actual, operator) : notCallable(actual);
        }
        String expected = TypeDescriptions.describe(expectedClass);
        // "Expected a number, but got a number" would say nothing.
        return expected.equals(actual)
                ? mismatch("a " + expectedClass, "a " + actualClass, operator)
                : mismatch(expected, actual, operator);
    }

    private static Explanation nilTarget(String className, String method, @Nullable String operator) {
        if (className.equals(FUNCTION)) {
            return operator != null ? mismatch("a function", "nil", operator) : notCallable("nil");
        } else if (operator == null || operator.startsWith(".")) {
            return new Explanation("cannot call the method `" + method + "` on nil", null);
        }
        // The JVM leaves out the package of these two.
        return className.equals("Object")
                ? unexpectedNil(operator)
                : mismatch(
                        TypeDescriptions.describe(className.equals("String") ? "java.lang.String" : className),
                        "nil",
                        operator);
    }

    private static Explanation notCallable(String what) {
        return new Explanation(
                "cannot call " + what + " as a function",
                "the first item in parentheses is called; look for an extra pair, or write data as [...] or '(...)");
    }

    private static Explanation mismatch(String expected, String actual, @Nullable String operator) {
        String subject = operator == null ? "" : "`" + operator + "` ";
        return new Explanation(subject + "expected " + expected + ", but got " + actual, null);
    }

    private static Explanation unexpectedNil(@Nullable String operator) {
        return new Explanation(
                operator == null
                        ? "found nil where a value is needed"
                        : "`" + operator + "` got nil where it needs a value",
                null);
    }
}
