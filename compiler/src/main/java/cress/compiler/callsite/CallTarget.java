package cress.compiler.callsite;

import cress.compiler.host.NamedInput;
import cress.compiler.host.Purity;
import cress.compiler.host.Substitutes;
import cress.compiler.members.Overloads;
import cress.compiler.sandbox.InteropPolicy;
import cress.lang.Util;
import cress.runtime.environment.Effects;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a call site's cache: the member that was chosen for one receiver class and one list of argument
 * classes, with the conversions that those arguments need. Immutable, so sites share entries between threads freely.
 */
final class CallTarget {
    static final @Nullable Object[] NO_ARGUMENTS = {};

    /** A site that sees more shapes than this starts its cache afresh. */
    private static final int MAX_ENTRIES = 16;

    private final Class<?> receiverClass;
    private final Class<?>[] argumentClasses;
    private final Member member;

    /** Whether it is known that a use has nothing to report. */
    private boolean isSilent;

    private final @Nullable Method substitute;
    private final @Nullable Conversion @Nullable [] conversions;
    private final boolean returnsBoolean;
    private final @Nullable CallTarget next;
    private final int entries;

    private CallTarget(
            Class<?> receiverClass,
            Class<?>[] argumentClasses,
            Member member,
            @Nullable Conversion @Nullable [] conversions,
            @Nullable CallTarget older) {
        this.receiverClass = receiverClass;
        this.argumentClasses = argumentClasses;
        this.member = member;
        this.substitute = member instanceof Method method ? Substitutes.of(method) : null;
        this.conversions = conversions;
        this.returnsBoolean = resultType(member) == boolean.class || resultType(member) == Boolean.class;
        this.next = older != null && older.entries < MAX_ENTRIES ? older : null;
        this.entries = next == null ? 1 : next.entries + 1;
    }

    /** Links a read of the field, in front of the {@code older} entries. */
    static CallTarget ofField(Class<?> receiverClass, Field field, @Nullable CallTarget older) {
        return new CallTarget(receiverClass, new Class<?>[0], field, null, older);
    }

    /** Links the candidate that fits the arguments, in front of the {@code older} entries; null if none fits. */
    static @Nullable CallTarget ofBestFit(
            Class<?> receiverClass,
            List<? extends Executable> candidates,
            @Nullable Object[] args,
            @Nullable CallTarget older) {
        Class<?>[] argumentClasses = classesOf(args);
        Executable choice = Overloads.selectForValues(candidates, argumentClasses);
        if (choice == null) {
            return null;
        }
        Class<?>[] parameters = choice.getParameterTypes();
        @Nullable Conversion[] conversions = new Conversion[parameters.length];
        boolean converts = false;
        for (int i = 0; i < parameters.length; i++) {
            Conversion widening = candidates.size() > 1 ? Conversion.widening(argumentClasses[i], parameters[i]) : null;
            String destination = "Argument " + (i + 1) + " of " + choice.getName();
            conversions[i] =
                    widening != null ? widening : Conversion.plan(argumentClasses[i], parameters[i], destination);
            converts |= conversions[i] != null;
        }
        return new CallTarget(receiverClass, argumentClasses, choice, converts ? conversions : null, older);
    }

    /** Searches a cache, given by its newest entry. */
    static @Nullable CallTarget find(@Nullable CallTarget newest, Class<?> receiverClass, @Nullable Object[] args) {
        for (CallTarget entry = newest; entry != null; entry = entry.next) {
            if (entry.receiverClass == receiverClass && entry.fits(args)) {
                return entry;
            }
        }
        return null;
    }

    static Class<?>[] classesOf(@Nullable Object[] args) {
        Class<?>[] classes = new Class<?>[args.length];
        for (int i = 0; i < args.length; i++) {
            classes[i] = Conversion.classOf(args[i]);
        }
        return classes;
    }

    private static Class<?> resultType(Member member) {
        if (member instanceof Method method) {
            return method.getReturnType();
        }
        return member instanceof Field field ? field.getType() : Object.class;
    }

    private boolean fits(@Nullable Object[] args) {
        if (args.length != argumentClasses.length) {
            return false;
        }
        for (int i = 0; i < args.length; i++) {
            if (Conversion.classOf(args[i]) != argumentClasses[i]) {
                return false;
            }
        }
        return true;
    }

    /** Uses the member, converting {@code args} in place. Whatever the member throws is passed on as it is. */
    @Nullable
    Object invoke(@Nullable Object target, @Nullable Object[] args) {
        InteropPolicy.check(member);
        if (Effects.mayBeHeard() && !isSilent) {
            isSilent = NamedInput.readBy(member) == null && Purity.isPure(member);
            Purity.report(member, target, args);
        }
        if (conversions != null) {
            convert(conversions, args);
        }
        try {
            Object result = member instanceof Method method ? call(method, target, args) : readOrCreate(target, args);
            return returnsBoolean ? Conversion.canonical(result) : result;
        } catch (InvocationTargetException e) {
            throw Util.sneakyThrow(e.getTargetException());
        } catch (ReflectiveOperationException e) {
            throw Util.sneakyThrow(e);
        }
    }

    private @Nullable Object call(Method method, @Nullable Object target, @Nullable Object[] args)
            throws ReflectiveOperationException {
        return substitute == null ? method.invoke(target, args) : Substitutes.call(substitute, target, args);
    }

    private static void convert(@Nullable Conversion[] conversions, @Nullable Object[] args) {
        for (int i = 0; i < args.length; i++) {
            Conversion conversion = conversions[i];
            if (conversion != null) {
                args[i] = conversion.apply(args[i]);
            }
        }
    }

    private @Nullable Object readOrCreate(@Nullable Object target, @Nullable Object[] args)
            throws ReflectiveOperationException {
        return member instanceof Field field ? field.get(target) : ((Constructor<?>) member).newInstance(args);
    }
}
