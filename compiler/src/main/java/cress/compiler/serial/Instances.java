package cress.compiler.serial;

import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.loader.Linkage;
import cress.compiler.loader.SerializedInstance;
import cress.compiler.source.LoadedFile;
import cress.lang.ARecord;
import cress.lang.IPersistentVector;
import cress.lang.Symbol;
import cress.runtime.base.Names;
import cress.runtime.environment.Classes;
import cress.runtime.link.CodeAddress;
import cress.runtime.link.CodeFinder;
import cress.runtime.link.CodeUnit;
import cress.runtime.link.SerializedFn;
import cress.runtime.serial.Cycles;
import cress.runtime.serial.SerialFields;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes apart the instances of generated classes for a stream, and puts them together again. */
public final class Instances {
    /** The fields of a generated class, in the order of its longest constructor's parameters. */
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return isReify(type) ? capturesOf(type) : basisOf(type);
        }
    };

    private Instances() {}

    /** The {@code writeReplace} of generated classes. */
    public static Object replace(Object instance, String namespace) {
        Class<?> type = instance.getClass();
        if (!(type.getClassLoader() instanceof GeneratedLoader loader)) {
            return instance;
        }
        LoadedFile file = loader.origin();
        CodeAddress address = file != null && isReify(type) ? LoadedCode.addressIn(file, namespace) : null;
        // A stream cannot resolve a stand-in that its own fields refer back to.
        if ((address == null && isReify(type)) || Cycles.reachesItself(instance)) {
            return instance;
        }
        Object[] values = FIELDS.get(type).stream()
                .map(field -> SerialFields.valueOf(field, instance))
                .toArray();
        return new SerializedInstance(namespace, type.getName(), address, namesOf(type), values);
    }

    /** The {@code writeObject} of generated classes. */
    public static void writeFields(Object instance, ObjectOutputStream out) throws IOException {
        SerialFields.write(out, instance, instance.getClass());
    }

    static Object rebuild(
            String namespace,
            String className,
            @Nullable CodeAddress address,
            String[] names,
            @Nullable Object[] values)
            throws InvalidObjectException {
        Class<?> type = address == null ? namedType(namespace, className) : reifiedType(address, className);
        if (type == null) {
            throw new InvalidObjectException(
                    "cannot read a " + className + ": this program's " + namespace + " does not define that type");
        }
        if (!Arrays.equals(names, namesOf(type))) {
            throw new InvalidObjectException("cannot read a " + className + ": it was written with the fields "
                    + shown(names) + ", but here it has " + shown(namesOf(type)));
        }
        SerializedFn.settle(values);
        try {
            return longestConstructor(type).newInstance(values);
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw (InvalidObjectException)
                    new InvalidObjectException("cannot read a " + className + ": its fields have other types here")
                            .initCause(e);
        }
    }

    private static @Nullable Class<?> namedType(String namespace, String className) {
        Linkage.requireIfPresent(namespace);
        return Classes.forName(className);
    }

    private static @Nullable Class<?> reifiedType(CodeAddress home, String className) throws InvalidObjectException {
        for (CodeUnit unit : CodeFinder.get().unitsAt(home, "a reify in " + home.namespace())) {
            try {
                return Class.forName(className, false, unit.loadClass().getClassLoader());
            } catch (ClassNotFoundException inAnotherUnit) {
                continue;
            }
        }
        return null;
    }

    private static boolean isReify(Class<?> type) {
        return type.getName().contains("$reify$");
    }

    private static Constructor<?> longestConstructor(Class<?> type) {
        Constructor<?>[] all = type.getConstructors();
        return all[0].getParameterCount() > all[all.length - 1].getParameterCount() ? all[0] : all[all.length - 1];
    }

    private static List<Field> capturesOf(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < longestConstructor(type).getParameterCount() - 1; i++) {
            fields.add(SerialFields.accessible(type, "c" + i));
        }
        fields.add(SerialFields.accessible(type, "__meta"));
        return fields;
    }

    private static List<Field> basisOf(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        try {
            IPersistentVector basis =
                    (IPersistentVector) type.getMethod("getBasis").invoke(null);
            for (int i = 0; i < basis.count(); i++) {
                String name = ((Symbol) Objects.requireNonNull(basis.nth(i))).getName();
                fields.add(SerialFields.accessible(type, Names.munge(name).replace(".", "_DOT_")));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type + " does not tell its fields", e);
        }
        if (ARecord.class.isAssignableFrom(type)) {
            fields.add(SerialFields.accessible(ARecord.class, "__meta"));
            fields.add(SerialFields.accessible(ARecord.class, "__extmap"));
        }
        return fields;
    }

    private static String[] namesOf(Class<?> type) {
        return FIELDS.get(type).stream().map(Field::getName).toArray(String[]::new);
    }

    private static String shown(String[] fieldNames) {
        return Arrays.stream(fieldNames)
                .filter(name -> !name.startsWith("__"))
                .map(Names::demunge)
                .toList()
                .toString()
                .replace(",", "");
    }
}
