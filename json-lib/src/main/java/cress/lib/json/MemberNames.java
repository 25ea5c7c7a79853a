package cress.lib.json;

import cress.lang.IFn;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lib.io.Arguments;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the keys of one map their names in JSON, and refuses two keys that would get the same name. */
final class MemberNames {
    private final Object map;
    private final @Nullable IFn keyFn;

    /** While the keys are all strings, or all plain keywords, their names must differ and nothing is recorded. */
    private @Nullable Class<?> uniformKind;

    private @Nullable Map<String, @Nullable Object> keyOfName;
    private int count;

    MemberNames(Object map, @Nullable IFn keyFn) {
        this.map = map;
        this.keyFn = keyFn;
    }

    String next(@Nullable Object key) {
        String name = nameOf(key);
        if (keyOfName == null && keyFn == null && continuesUniformly(key)) {
            count++;
        } else {
            record(name, key);
        }
        return name;
    }

    private boolean continuesUniformly(@Nullable Object key) {
        if (!(key instanceof String || (key instanceof Keyword keyword && keyword.getNamespace() == null))) {
            return false;
        }
        if (uniformKind == null) {
            uniformKind = key.getClass();
        }
        return uniformKind == key.getClass();
    }

    private void record(String name, @Nullable Object key) {
        if (keyOfName == null) {
            keyOfName = new HashMap<>();
            ISeq earlier = count == 0 ? null : RT.keys(map);
            for (int i = 0; i < count && earlier != null; i++, earlier = earlier.next()) {
                keyOfName.put(nameOf(earlier.first()), earlier.first());
            }
        }
        if (keyOfName.containsKey(name)) {
            throw new IllegalArgumentException("The keys " + RT.printString(keyOfName.get(name)) + " and "
                    + RT.printString(key) + " would both be written as " + RT.printString(name)
                    + "; give a :key-fn that tells them apart");
        }
        keyOfName.put(name, key);
    }

    private String nameOf(@Nullable Object key) {
        Object converted = keyFn == null ? key : keyFn.invoke(key);
        String name = TextForms.ofKey(converted);
        if (name == null) {
            throw new IllegalArgumentException("JSON cannot have " + Arguments.describe(converted)
                    + " as a key; give a :key-fn that returns a string");
        }
        return name;
    }
}
