package cress.compiler.classgen;

import cress.compiler.diagnostic.SyntaxError;
import cress.compiler.members.Members;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.runtime.values.Seqs;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes the Java annotations in a form's metadata: the entries whose key is a symbol that names an annotation type in
 * the current namespace. The value is a map of elements, or else the element called {@code value}.
 */
public final class Annotations {
    private Annotations() {}

    private record Use(Class<?> type, @Nullable Object value) {
        String descriptor() {
            return Type.getDescriptor(type);
        }

        boolean isVisible() {
            Retention retention = type.getAnnotation(Retention.class);
            return retention != null && retention.value() == RetentionPolicy.RUNTIME;
        }
    }

    public static void emit(ClassVisitor target, @Nullable IPersistentMap metadata) {
        for (Use use : usesIn(metadata)) {
            emitElements(target.visitAnnotation(use.descriptor(), use.isVisible()), use);
        }
    }

    public static void emit(FieldVisitor target, @Nullable IPersistentMap metadata) {
        for (Use use : usesIn(metadata)) {
            emitElements(target.visitAnnotation(use.descriptor(), use.isVisible()), use);
        }
    }

    public static void emit(MethodVisitor target, @Nullable IPersistentMap metadata) {
        for (Use use : usesIn(metadata)) {
            emitElements(target.visitAnnotation(use.descriptor(), use.isVisible()), use);
        }
    }

    /** Annotates a parameter; the first Java parameter has index 0. */
    public static void emitParameter(MethodVisitor target, int index, @Nullable IPersistentMap metadata) {
        for (Use use : usesIn(metadata)) {
            emitElements(target.visitParameterAnnotation(index, use.descriptor(), use.isVisible()), use);
        }
    }

    private static List<Use> usesIn(@Nullable IPersistentMap metadata) {
        List<Use> uses = new ArrayList<>();
        for (Map.Entry<?, ?> entry : Spec.entries(metadata)) {
            Class<?> type = entry.getKey() instanceof Symbol name ? TypeNames.findClass(name) : null;
            if (type != null && type.isAnnotation()) {
                uses.add(new Use(type, entry.getValue()));
            }
        }
        return uses;
    }

    private static void emitElements(AnnotationVisitor annotation, Use use) {
        if (use.value instanceof IPersistentMap elements) {
            for (Map.Entry<?, ?> element : Spec.entries(elements)) {
                String name = Spec.name(element.getKey());
                Class<?> elementType = elementType(use.type, name);
                if (elementType == null) {
                    throw new SyntaxError(
                            elements, "the annotation " + use.type.getName() + " has no element `" + name + "`", null);
                }
                emitValue(annotation, name, elementType, element.getValue());
            }
        } else {
            // A marker annotation is written with a value that means nothing, as in ^{Deprecated true}.
            Class<?> elementType = elementType(use.type, "value");
            boolean isMarker = use.value == null || (use.value.equals(true) && elementType != boolean.class);
            if (elementType != null && !isMarker) {
                emitValue(annotation, "value", elementType, use.value);
            }
        }
        annotation.visitEnd();
    }

    private static @Nullable Class<?> elementType(Class<?> annotationType, String name) {
        List<Method> elements = Members.methods(annotationType, name, 0, false);
        return elements.isEmpty() ? null : elements.get(0).getReturnType();
    }

    private static void emitValue(
            AnnotationVisitor target, @Nullable String name, Class<?> type, @Nullable Object form) {
        if (type.isArray()) {
            AnnotationVisitor array = target.visitArray(name);
            for (Object item : Seqs.toList(form instanceof IPersistentVector ? form : RT.list(form))) {
                emitValue(array, null, type.getComponentType(), item);
            }
            array.visitEnd();
        } else if (type.isAnnotation() && form instanceof ISeq nested) {
            emitElements(target.visitAnnotation(name, Type.getDescriptor(type)), new Use(type, RT.second(nested)));
        } else if (type.isEnum() && form instanceof Symbol constant) {
            target.visitEnum(
                    name, Type.getDescriptor(type), staticField(type, constant).getName());
        } else if (type == Class.class) {
            target.visit(name, TypeNames.type(form));
        } else {
            target.visit(name, constant(type, form instanceof Symbol field ? valueOfField(field) : form));
        }
    }

    private static Object constant(Class<?> type, @Nullable Object value) {
        if (value instanceof Number && type.isPrimitive()) {
            return switch (type.getName()) {
                case "int" -> Integer.valueOf(RT.intCast(value));
                case "long" -> Long.valueOf(RT.longCast(value));
                case "short" -> Short.valueOf(RT.shortCast(value));
                case "byte" -> Byte.valueOf(RT.byteCast(value));
                case "float" -> Float.valueOf(RT.floatCast(value));
                case "double" -> Double.valueOf(RT.doubleCast(value));
                default -> throw mismatch(type, value);
            };
        }
        if ((value instanceof String && type == String.class)
                || (value instanceof Boolean && type == boolean.class)
                || (value instanceof Character && type == char.class)) {
            return value;
        }
        throw mismatch(type, value);
    }

    private static @Nullable Object valueOfField(Symbol reference) {
        try {
            return staticField(TypeNames.requireClass(reference.getNamespace()), reference)
                    .get(null);
        } catch (IllegalAccessException e) {
            throw Util.sneakyThrow(e);
        }
    }

    private static Field staticField(Class<?> owner, Symbol reference) {
        Field field = Members.field(owner, reference.getName(), true);
        if (field == null) {
            throw new SyntaxError(reference, owner.getName() + " has no constant `" + reference.getName() + "`", null);
        }
        return field;
    }

    private static SyntaxError mismatch(Class<?> type, @Nullable Object value) {
        return new SyntaxError(
                value,
                "this annotation element takes a " + type.getName() + ", but got " + RT.printString(value),
                null);
    }
}
