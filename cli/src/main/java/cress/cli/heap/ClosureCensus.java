package cress.cli.heap;

import cress.runtime.base.Names;
import cress.runtime.link.CompiledFn;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts the function objects in a heap dump by function, where a histogram can count them only by class. */
public final class ClosureCensus implements HeapDump.Visitor {
    /** How many objects a function has. The description is its name and place. */
    public record Count(long objects, String description) {}

    private record Layout(long superclassId, List<HeapDump.Field> fields) {}

    private record Function(long classId, int id) {}

    private static final String BASE_CLASS = CompiledFn.class.getName().replace('.', '/');
    private static final String UNIT_MARK = "$$";
    private static final Set<String> WANTED_NAMES = Set.of(BASE_CLASS, CompiledFn.NAMES_FIELD, "shape", "value");

    private final Map<Long, String> names = new HashMap<>();
    private final Map<Long, String> classNames = new HashMap<>();
    private final Map<Long, Layout> layouts = new HashMap<>();
    private final Map<Long, Integer> shapeOffsets = new HashMap<>();
    private final Map<Function, Long> counts = new HashMap<>();

    // A unit's table of names is a string, whose bytes are an array. That may come first, and so takes a second pass.
    private final Map<Long, List<Long>> unitsByString = new HashMap<>();
    private final Map<Long, List<Long>> unitsByArray = new HashMap<>();
    private final Map<Long, FunctionNames> tables = new HashMap<>();

    private ClosureCensus() {}

    /** Returns the counts, the largest first. */
    public static List<Count> of(Path dump) throws IOException {
        ClosureCensus census = new ClosureCensus();
        HeapDump.read(dump, census);
        HeapDump.read(dump, census.new Tables());
        Map<String, Long> totals = new HashMap<>();
        census.counts.forEach((function, objects) -> totals.merge(census.describe(function), objects, Long::sum));
        return totals.entrySet().stream()
                .map(total -> new Count(total.getValue(), total.getKey()))
                .sorted(Comparator.comparingLong(Count::objects).reversed().thenComparing(Count::description))
                .toList();
    }

    @Override
    public void name(long id, String text) {
        if (WANTED_NAMES.contains(text) || text.contains(UNIT_MARK)) {
            names.put(id, text);
        }
    }

    @Override
    public void className(long classId, long nameId) {
        String name = names.get(nameId);
        if (name != null) {
            classNames.put(classId, name);
        }
    }

    @Override
    public void layout(long classId, long superclassId, List<HeapDump.Field> fields, Map<Long, Long> staticObjects) {
        layouts.put(classId, new Layout(superclassId, fields));
        staticObjects.forEach((nameId, object) -> {
            if (classNames.containsKey(classId) && CompiledFn.NAMES_FIELD.equals(names.get(nameId))) {
                unitsByString
                        .computeIfAbsent(object, string -> new ArrayList<>())
                        .add(classId);
            }
        });
    }

    @Override
    public void instance(long id, long classId, ByteBuffer fields) {
        int shapeOffset = shapeOffsets.computeIfAbsent(classId, this::offsetOfShape);
        if (shapeOffset >= 0) {
            counts.merge(new Function(classId, fields.getInt(shapeOffset) >> CompiledFn.ID_SHIFT), 1L, Long::sum);
        }
        List<Long> units = unitsByString.get(id);
        Layout layout = units == null ? null : layouts.get(classId);
        if (units != null && layout != null) {
            unitsByArray
                    .computeIfAbsent(fields.getLong(offsetOf("value", layout)), array -> new ArrayList<>())
                    .addAll(units);
        }
    }

    /** Returns -1 unless the class is one of functions. */
    private int offsetOfShape(long classId) {
        int offset = 0;
        long id = classId;
        for (Layout layout = layouts.get(id); layout != null; layout = layouts.get(id)) {
            if (BASE_CLASS.equals(classNames.get(id))) {
                return offset + offsetOf("shape", layout);
            }
            offset += layout.fields().stream().mapToInt(HeapDump.Field::size).sum();
            id = layout.superclassId();
        }
        return -1;
    }

    private int offsetOf(String field, Layout layout) {
        return layout.fields().stream()
                .takeWhile(earlier -> !field.equals(names.get(earlier.nameId())))
                .mapToInt(HeapDump.Field::size)
                .sum();
    }

    private final class Tables implements HeapDump.Visitor {
        @Override
        public boolean wantsArray(long id) {
            return unitsByArray.containsKey(id);
        }

        @Override
        public void array(long id, byte[] content) {
            FunctionNames table = FunctionNames.decode(content);
            unitsByArray.getOrDefault(id, List.of()).forEach(unit -> tables.put(unit, table));
        }
    }

    private String describe(Function function) {
        String className =
                classNames.getOrDefault(function.classId(), UNIT_MARK).replace('/', '.');
        String namespace = Names.demunge(className.substring(0, Math.max(0, className.lastIndexOf(UNIT_MARK))));
        FunctionNames table = tables.get(function.classId());
        Layout layout = layouts.get(function.classId());
        if (table == null && layout != null) {
            // A function with primitive hints has a subclass of its unit.
            table = tables.get(layout.superclassId());
        }
        String name = table == null ? null : table.describe(function.id());
        return name != null ? namespace + "/" + name : namespace + " (top-level functions)";
    }
}
