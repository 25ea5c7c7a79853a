package cress.compiler.replay;

import cress.compiler.cache.CacheEntry;
import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.classloading.LiveUnit;
import cress.compiler.emitter.Linker;
import cress.compiler.emitter.StandInUnits;
import cress.compiler.image.ByteSource;
import cress.compiler.image.Image;
import cress.compiler.source.LoadedFile;
import cress.lang.Var;
import cress.runtime.link.CodeUnit;
import cress.runtime.link.Definition;
import cress.runtime.link.FnInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives a file's stored code the classes of other files that it calls, when the JVM first asks for one. If the functions
 * are no longer there under the same names, it gives a bridge that passes each call on. So no link is an input of a form.
 */
public final class Links implements GeneratedLoader.Finder {
    private final LoadedFile file;
    private final Image image;
    private final Map<String, CacheEntry.Link> links;
    private final Map<String, Class<?>> found = new ConcurrentHashMap<>();

    public Links(LoadedFile file, Image image, Map<String, CacheEntry.Link> links) {
        this.file = file;
        this.image = image;
        this.links = links;
    }

    @Override
    public @Nullable Class<?> find(String className) {
        CacheEntry.Link link = links.get(className);
        if (link != null && !found.containsKey(className)) {
            found.putIfAbsent(className, resolve(className, link));
        }
        return found.get(className);
    }

    private Class<?> resolve(String className, CacheEntry.Link link) {
        LoadedFile callee = file.dependency(link.file());
        boolean isSame = callee != null && callee.fingerprint() == link.fingerprint();
        for (CodeUnit unit : callee != null && isSame ? callee.units : List.<CodeUnit>of()) {
            if (!(unit instanceof LiveUnit) && unit.className().equals(className)) {
                return unit.loadClass();
            }
        }
        List<StandInUnits.Call> calls = new ArrayList<>();
        Map<String, CodeUnit> units = new HashMap<>();
        boolean isInPlace = true;
        for (ByteSource in = new ByteSource(link.functions(), 0); in.position() < link.functions().length; ) {
            Var var = image.existingVar(in.readCount());
            FnInfo old = new FnInfo(
                    "", in.readString(), Arrays.asList(in.readString().split(" ")), 0);
            // A form that called a var which has gone is not replayed.
            if (var != null) {
                Linker.Target target = targetOf(var, units);
                calls.add(new StandInUnits.Call(var, old, target));
                isInPlace &= target != null
                        && target.className().equals(className)
                        && target.info().method().equals(old.method())
                        && target.info().signatures().containsAll(old.signatures());
            }
        }
        CodeUnit unit = units.get(className);
        return isInPlace && unit != null ? unit.loadClass() : bridge(className, calls, units);
    }

    /** Any other code than that of the file's dependencies is called through its var, where a macro's observer sees it. */
    private Linker.@Nullable Target targetOf(Var var, Map<String, CodeUnit> units) {
        Definition definition = Definition.of(var);
        if (definition == null
                || !(definition.unit().origin() instanceof LoadedFile origin)
                || !file.dependsOn(origin)) {
            return null;
        }
        CodeUnit unit = definition.unit();
        units.put(unit.className(), unit);
        return new Linker.Target(unit.className(), unit.fnInfo(definition.id()));
    }

    private static Class<?> bridge(String className, List<StandInUnits.Call> calls, Map<String, CodeUnit> units) {
        GeneratedLoader loader = new GeneratedLoader(null);
        for (CodeUnit unit : units.values()) {
            loader.link(unit);
        }
        if (!units.containsKey(className)) {
            return define(loader, className, calls);
        }
        // A class cannot call another of its own name, so the calls take two steps.
        String between = className.concat("_moved");
        Class<?> second = define(loader, between, calls);
        List<StandInUnits.Call> firstSteps = new ArrayList<>();
        for (StandInUnits.Call call : calls) {
            firstSteps.add(new StandInUnits.Call(call.var(), call.linked(), new Linker.Target(between, call.linked())));
        }
        GeneratedLoader first = new GeneratedLoader(null);
        first.pin(between, second.getClassLoader());
        return define(first, className, firstSteps);
    }

    private static Class<?> define(GeneratedLoader loader, String className, List<StandInUnits.Call> calls) {
        Class<?> bridge = loader.define(className, StandInUnits.emit(className, calls));
        StandInUnits.furnish(bridge, calls);
        return bridge;
    }
}
