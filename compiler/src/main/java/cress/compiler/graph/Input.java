package cress.compiler.graph;

import cress.compiler.image.ByteSink;
import cress.compiler.image.ByteSource;
import cress.lang.Var;
import cress.runtime.environment.InputKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that was read, and the hash that it had then. The kind says what the name names. */
public record Input(InputKind kind, String name, long hash) {
    /** The hash of something that is not there. */
    public static final long ABSENT = -1;

    /** The hash of something that cannot be told from a different one, such as an open stream. It never holds. */
    public static final long UNKNOWN = Long.MIN_VALUE;

    private static final InputKind[] KINDS = InputKind.values();

    /** Returns the name under which the graph knows a var. */
    public static String nameOf(Var var) {
        return String.valueOf(var.ns).concat("/").concat(String.valueOf(var.sym));
    }

    // A record's own equals and hashCode take longer to link than a small script takes to run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Input input && kind == input.kind && hash == input.hash && name.equals(input.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + kind.ordinal() + (int) hash;
    }

    public String describeChange() {
        return kind.describeChange(name);
    }

    public static void writeAll(ByteSink out, Collection<Input> inputs) {
        out.writeCount(inputs.size());
        for (Input input : inputs) {
            out.writeByte(input.kind.ordinal());
            out.writeString(input.name);
            out.writeLong(input.hash);
        }
    }

    public static List<Input> readAll(ByteSource in) {
        int count = in.readCount();
        List<Input> inputs = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            inputs.add(new Input(KINDS[in.readByte()], in.readString(), in.readLong()));
        }
        return inputs;
    }
}
