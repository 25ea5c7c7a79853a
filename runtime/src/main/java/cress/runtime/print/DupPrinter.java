package cress.runtime.print;

import cress.lang.AFn;
import cress.lang.AFunction;
import cress.lang.BigInt;
import cress.lang.Fn;
import cress.lang.IFn;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentList;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.IRecord;
import cress.lang.IRef;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.MultiFn;
import cress.lang.Namespace;
import cress.lang.PersistentHashMap;
import cress.lang.PersistentHashSet;
import cress.lang.PersistentVector;
import cress.lang.Ratio;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.lang.Var;
import cress.runtime.base.ClassAliases;
import cress.runtime.base.Describe;
import cress.runtime.environment.CoreVars;
import cress.runtime.values.Values;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds {@code print-dup}, whose output reads back as a value of the same type. */
public final class DupPrinter {
    private static final Var PRINT_DUP = CoreVars.var("print-dup");

    private enum Form {
        LITERAL,
        NUMBER,
        JAVA_COLLECTION,
        JAVA_MAP,
        COLLECTION,
        MAP,
        RECORD,
        CLASS,
        FUNCTION,
        VAR,
        NAMESPACE
    }

    private DupPrinter() {}

    private static final class BuiltIn extends AFunction {
        private static final long serialVersionUID = 1L;

        private final Form form;

        BuiltIn(Form form) {
            this.form = form;
        }

        @Override
        public String fnName() {
            return "clojure.core/print-dup";
        }

        @Override
        public @Nullable Object invoke(@Nullable Object value, @Nullable Object writer) {
            try {
                Printer printer = new Printer(PrintMethods.asWriter(writer));
                if (value == null || form == Form.LITERAL) {
                    printer.writeByMethod(value);
                } else {
                    writeAs(printer, form, value);
                }
                return null;
            } catch (IOException e) {
                throw Util.sneakyThrow(e);
            }
        }
    }

    public static MultiFn create(IRef hierarchy) {
        IFn byClass = new AFn() {
            @Override
            public @Nullable Object invoke(@Nullable Object value, @Nullable Object writer) {
                return value == null ? null : value.getClass();
            }
        };
        MultiFn methods = new MultiFn("print-dup", byClass, PrintMethods.DEFAULT, hierarchy);
        methods.addMethod(null, new BuiltIn(Form.LITERAL));
        add(methods, Form.LITERAL, Boolean.class, Character.class, String.class, Symbol.class, Keyword.class);
        add(methods, Form.LITERAL, Long.class, Double.class, Ratio.class, BigInt.class, BigDecimal.class);
        add(
                methods,
                Form.LITERAL,
                Pattern.class,
                UUID.class,
                Date.class,
                Calendar.class,
                PrintMethods.timestampClass());
        add(
                methods,
                Form.LITERAL,
                ISeq.class,
                PersistentVector.class,
                PersistentHashMap.class,
                PersistentHashSet.class);
        add(methods, Form.LITERAL, IPersistentList.class);
        add(methods, Form.NUMBER, Number.class);
        add(methods, Form.JAVA_COLLECTION, Collection.class);
        add(methods, Form.JAVA_MAP, Map.class);
        add(methods, Form.COLLECTION, IPersistentCollection.class);
        add(methods, Form.MAP, IPersistentMap.class);
        add(methods, Form.RECORD, IRecord.class);
        add(methods, Form.CLASS, Class.class);
        add(methods, Form.FUNCTION, Fn.class);
        add(methods, Form.VAR, Var.class);
        add(methods, Form.NAMESPACE, Namespace.class);
        PrintMethods.prefer(methods, Collection.class, Fn.class);
        PrintMethods.prefer(methods, Map.class, Fn.class);
        PrintMethods.prefer(methods, IPersistentCollection.class, Collection.class, Map.class, Fn.class);
        PrintMethods.prefer(methods, IRecord.class, IPersistentMap.class, IPersistentCollection.class, Map.class);
        PrintMethods.prefer(methods, ISeq.class, IPersistentCollection.class, Collection.class);
        return methods;
    }

    private static void add(MultiFn methods, Form form, Class<?>... types) {
        for (Class<?> type : types) {
            methods.addMethod(type, new BuiltIn(form));
        }
    }

    static void write(Printer printer, @Nullable Object value) {
        PRINT_DUP.invoke(value, printer.out);
    }

    /** The start of a constructor call that makes an object of the value's class. */
    public static String constructorCall(Object value) {
        return "#=(" + Describe.type(value) + ". ";
    }

    private static void writeAs(Printer printer, Form form, Object value) throws IOException {
        Writer out = printer.out;
        switch (form) {
            case NUMBER -> out.write(constructorCall(value) + Escapes.quoted(value.toString()) + ")");
            case JAVA_COLLECTION -> writeCall(printer, constructorCall(value), value, false);
            case JAVA_MAP -> writeCall(printer, constructorCall(value), value, true);
            case COLLECTION, MAP -> writeCollection(printer, value, form == Form.MAP);
            case RECORD -> writeRecord(printer, value);
            case CLASS -> out.write(classForm((Class<?>) value));
            case FUNCTION -> out.write(functionForm(value));
            case VAR -> out.write("#=(var " + ((Var) value).toSymbol() + ")");
            case NAMESPACE -> out.write("#=(find-ns " + ((Namespace) value).getName() + ")");
            default -> printer.writeByMethod(value);
        }
    }

    private static void writeCollection(Printer printer, Object collection, boolean isMap) throws IOException {
        if (collection instanceof IPersistentVector) {
            // Sub-vectors, map entries and primitive vectors have no factory that the reader could call.
            printer.collections().write(Shape.VECTOR, collection);
        } else {
            printer.writeMeta(collection);
            writeCall(printer, "#=(" + Describe.type(collection) + "/create ", collection, isMap);
        }
    }

    private static void writeCall(Printer printer, String call, Object contents, boolean isMap) throws IOException {
        printer.out.write(call);
        if (isMap) {
            printer.collections().writeEntries(contents);
        } else {
            printer.collections().writeItems("[", " ", "]", contents);
        }
        printer.out.write(')');
    }

    private static void writeRecord(Printer printer, Object record) throws IOException {
        printer.writeMeta(record);
        printer.out.write("#" + record.getClass().getName());
        if (Printer.isOn(CoreVars.var("*verbose-defrecords*"))) {
            printer.collections().writeEntries(record);
        } else {
            printer.collections().writeItems("[", ", ", "]", Values.vals(record));
        }
    }

    private static String classForm(Class<?> type) {
        if (type.isArray()) {
            return "#=(java.lang.Class/forName \"" + ClassAliases.nameOf(type) + "\")";
        } else if (!type.isPrimitive()) {
            return "#=" + ClassAliases.nameOf(type);
        }
        String name = type.getName();
        String box = type == int.class
                ? "Integer"
                : type == char.class ? "Character" : Character.toUpperCase(name.charAt(0)) + name.substring(1);
        return "#=(identity " + box + "/TYPE)";
    }

    /** A function has no class of its own to construct, but one that is the value of a var can be found again. */
    private static String functionForm(Object function) {
        Symbol name = Symbol.intern(function instanceof AFn named ? named.fnName() : "");
        Namespace home = name.getNamespace() == null ? null : Namespace.find(Symbol.intern(name.getNamespace()));
        Var var = home == null ? null : home.findInternedVar(Symbol.intern(null, name.getName()));
        return var != null && Objects.equals(var.getRawRoot(), function)
                ? "#=(clojure.core/eval " + name + ")"
                : constructorCall(function) + ")";
    }
}
