package cress.runtime.environment;

import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.DefaultComparator;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The fields of {@code RT} that take work to set up. The JVM initializes an interface only when a field is read. */
public interface RtConstants {
    Comparator<@Nullable Object> DEFAULT_COMPARATOR = DefaultComparator.INSTANCE;
    Charset UTF8 = StandardCharsets.UTF_8;
    Object REQUIRE_LOCK = new Object();
    Namespace CLOJURE_NS = Namespace.findOrCreate(Symbol.intern("clojure.core"));
    Var OUT = CoreVars.OUT;
    Var IN = CoreVars.IN;
    Var ERR = CoreVars.ERR;
    Var AGENT = CoreVars.AGENT;
    Var READEVAL = CoreVars.READ_EVAL;
    Var DATA_READERS = CoreVars.DATA_READERS;
    Var DEFAULT_DATA_READERS = CoreVars.var("default-data-readers");
    Var USE_CONTEXT_CLASSLOADER = CoreVars.var("*use-context-classloader*");
    Var DEFAULT_DATA_READER_FN = CoreVars.DEFAULT_DATA_READER_FN;
    Var SUPPRESS_READ = CoreVars.SUPPRESS_READ;
    Var ASSERT = CoreVars.ASSERT;
    Var MATH_CONTEXT = CoreVars.MATH_CONTEXT;
    Var UNCHECKED_MATH = CoreVars.UNCHECKED_MATH;
    Var CURRENT_NS = CoreVars.NS;
}
