package cress.compiler.graph;

import cress.compiler.image.ByteSink;
import cress.compiler.image.ByteSource;
import cress.runtime.environment.InputKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * A top-level form, as it was compiled. An input may be a summary, such as all the names of a namespace, that stands for
 * details, such as the two names that the form looked up. An unchanged program needs only the summaries, so all else
 * stays encoded until it is asked for.
 */
public final class Node {
    /** Stands for what the form's code does, apart from what it calls. It does not change when the form only moves. */
    public final long hash;

    public final int line;

    /** Whether loading it runs code, rather than only defining some. */
    public final boolean runsCode;

    /** What compiling it read, in order. */
    public final List<Input> inputs;

    private final byte[] bytes;
    private final int start;

    private Node(long hash, int line, boolean runsCode, List<Input> inputs, byte[] bytes, int start) {
        this.hash = hash;
        this.line = line;
        this.runsCode = runsCode;
        this.inputs = inputs;
        this.bytes = bytes;
        this.start = start;
    }

    /** @param details for each of the inputs, those that it stands for */
    public static Node of(
            long hash,
            int line,
            boolean runsCode,
            List<Input> inputs,
            List<? extends Collection<Input>> details,
            Collection<String> uses,
            Collection<String> types) {
        ByteSink out = new ByteSink();
        writeNames(out, types);
        writeNames(out, uses);
        for (Collection<Input> some : details) {
            Input.writeAll(out, some);
        }
        ByteSink block = new ByteSink();
        block.writeBlock(out.toArray());
        return new Node(hash, line, runsCode, inputs, block.toArray(), 0);
    }

    private ByteSource open() {
        ByteSource in = new ByteSource(bytes, start);
        in.readCount();
        return in;
    }

    /** Returns the classes that it defines. */
    public List<String> types() {
        return readNames(open());
    }

    /** Returns the vars, as in {@code my.app/handler}, and the generated classes that its code names. */
    public List<String> uses() {
        ByteSource in = open();
        readNames(in);
        return readNames(in);
    }

    /** Returns for each input those that it stands for, which are none unless it is a summary. */
    public List<List<Input>> details() {
        ByteSource in = open();
        readNames(in);
        readNames(in);
        List<List<Input>> details = new ArrayList<>(inputs.size());
        for (int i = 0; i < inputs.size(); i++) {
            details.add(Input.readAll(in));
        }
        return details;
    }

    /** Whether its code uses the var or class, or compiling it looked the name up, as it does that of a macro. */
    public boolean mentions(String name) {
        for (List<Input> some : details()) {
            for (Input input : some) {
                if (input.kind() == InputKind.NAME && input.name().equals(name)) {
                    return true;
                }
            }
        }
        return uses().contains(name);
    }

    private static void writeNames(ByteSink out, Collection<String> names) {
        out.writeCount(names.size());
        for (String name : names) {
            out.writeString(name);
        }
    }

    private static List<String> readNames(ByteSource in) {
        List<String> names = new ArrayList<>();
        for (int count = in.readCount(); count > 0; count--) {
            names.add(in.readString());
        }
        return names;
    }

    /** Writes each input as its index in a table, which the forms of a file share. */
    public void write(ByteSink out, Map<Input, Integer> table) {
        out.writeLong(hash);
        out.writeCount(line << 1 | (runsCode ? 1 : 0));
        out.writeCount(inputs.size());
        for (Input input : inputs) {
            Integer known = table.putIfAbsent(input, table.size());
            out.writeCount(known != null ? known : table.size() - 1);
        }
        out.writeBlock(new ByteSource(bytes, start).readBlock());
    }

    /** @param bytes those that {@code in} reads */
    public static Node read(ByteSource in, byte[] bytes, List<Input> table) {
        long hash = in.readLong();
        int place = in.readCount();
        int count = in.readCount();
        List<Input> inputs = count == 0 ? List.of() : new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            inputs.add(table.get(in.readCount()));
        }
        int start = in.position();
        in.skipBlock();
        return new Node(hash, place >>> 1, (place & 1) != 0, inputs, bytes, start);
    }
}
