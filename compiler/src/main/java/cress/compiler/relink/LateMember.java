package cress.compiler.relink;

import cress.compiler.callsite.MemberSite;
import cress.compiler.callsite.Reflector;
import cress.compiler.host.FunctionClasses;
import cress.compiler.members.Members;
import cress.lang.RT;
import cress.runtime.base.ClassAliases;
import cress.runtime.base.Describe;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One use of a type or member that the JVM cannot link. It is found by name as the program runs. */
public final class LateMember {
    /** What the instruction did. */
    enum Use {
        /** Its two operands are what {@code new} and {@code dup} left, and are not passed on. */
        CONSTRUCT(2),
        CALL(1),
        CALL_STATIC(0),
        GET(1),
        GET_STATIC(0),
        SET(1),
        SET_STATIC(0),
        TEST(1),
        CAST(1);

        /** How many objects it takes before its arguments. */
        final int operands;

        Use(int operands) {
            this.operands = operands;
        }
    }

    private final Use use;
    private final String owner;
    private final String name;
    private final String user;
    private final MemberSite site;
    private @Nullable Class<?> type;

    private LateMember(Use use, String owner, String name, String user) {
        this.use = use;
        this.owner = ClassAliases.original(owner.replace('/', '.'));
        this.name = name;
        this.user = user;
        this.site = new MemberSite(name);
    }

    /** {@code user} names the class that has the instruction, and its jar. */
    public static LateMember of(String use, String owner, String name, String user) {
        return new LateMember(Use.valueOf(use), owner, name, user);
    }

    /** The receiver, if there is one, is the first of the operands. */
    public @Nullable Object apply(@Nullable Object[] operands) {
        try {
            return switch (use) {
                case CONSTRUCT -> Reflector.invokeConstructor(requiredType(), operands);
                case CALL -> site.invoke(operands[0], Arrays.copyOfRange(operands, 1, operands.length));
                case CALL_STATIC -> Reflector.invokeStaticMethod(requiredType(), name, operands);
                case GET -> site.getField(operands[0]);
                case GET_STATIC -> Reflector.getStaticField(requiredType(), name);
                case SET -> site.setField(operands[0], operands[1]);
                case SET_STATIC -> Reflector.setStaticField(requiredType(), name, operands[0]);
                case TEST -> isInstance(operands[0]);
                case CAST -> cast(operands[0]);
            };
        } catch (IllegalArgumentException e) {
            if (exists(operands)) {
                throw e;
            }
            String member = owner + (use == Use.CONSTRUCT ? "/new" : use.operands == 0 ? "/" + name : "/." + name);
            throw new NoSuchMethodError(user + " uses " + member + ", which Cress does not have");
        }
    }

    private boolean isInstance(@Nullable Object value) {
        Class<?> known = type();
        return known != null && FunctionClasses.isInstance(known, value);
    }

    /** A class of Clojure's that is absent here has values all the same, of other classes, which may serve. */
    private @Nullable Object cast(@Nullable Object value) {
        if (value == null || type() == null || isInstance(value)) {
            return value;
        }
        throw new ClassCastException("class " + Describe.type(value) + " cannot be cast to class " + owner);
    }

    private boolean exists(@Nullable Object[] operands) {
        if (use == Use.CONSTRUCT) {
            return !Members.constructors(requiredType(), operands.length).isEmpty();
        }
        boolean isStatic = use.operands == 0;
        Class<?> holder =
                isStatic ? requiredType() : Objects.requireNonNull(operands[0]).getClass();
        return Members.field(holder, name, isStatic) != null
                || !Members.methods(holder, name, operands.length - use.operands, isStatic)
                        .isEmpty();
    }

    private @Nullable Class<?> type() {
        if (type == null) {
            Replacements.loadSourceOf(owner);
            type = RT.loadClassForName(owner);
        }
        return type;
    }

    private Class<?> requiredType() {
        Class<?> known = type();
        if (known == null) {
            String why = owner.startsWith("clojure.lang.")
                    ? "Cress does not have"
                    : "the source of its namespace does not define";
            throw new NoClassDefFoundError(user + " uses the class " + owner + ", which " + why);
        }
        return known;
    }
}
