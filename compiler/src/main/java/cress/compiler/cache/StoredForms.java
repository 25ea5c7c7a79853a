package cress.compiler.cache;

import cress.compiler.graph.Input;
import cress.compiler.graph.Node;
import cress.compiler.image.ByteSink;
import cress.compiler.image.ByteSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The encoding of a file's {@link StoredForm}s: a table of their inputs, which many share, and then the forms. */
public final class StoredForms {
    private static final StoredForm.Trust[] TRUSTS = StoredForm.Trust.values();

    private StoredForms() {}

    public static byte[] encode(List<StoredForm> forms) {
        Map<Input, Integer> table = new LinkedHashMap<>();
        ByteSink body = new ByteSink();
        write(body, forms, table);
        ByteSink out = new ByteSink();
        Input.writeAll(out, table.keySet());
        out.writeRaw(body.toArray());
        return out.toArray();
    }

    private static void write(ByteSink out, List<StoredForm> forms, Map<Input, Integer> table) {
        out.writeCount(forms.size());
        for (StoredForm form : forms) {
            out.writeCount(form.place().offset());

            out.writeLong(form.place().gensyms());
            out.writeCount(form.place().entries());
            out.writeByte(form.trust().ordinal());
            out.writeString(form.reason());
            out.writeLong(form.context());
            out.writeCount(form.nodes().size());
            for (Node node : form.nodes()) {
                node.write(out, table);
            }
            out.writeCount(form.steps().start());
            out.writeCount(form.steps().analyzed());
            out.writeCount(form.steps().end());
            List<StoredForm> parts = form.parts();
            out.writeByte(parts == null ? 0 : 1);
            if (parts != null) {
                write(out, parts, table);
            }
            out.writeCount(form.partsLiteral() + 1);
        }
    }

    public static List<StoredForm> decode(byte[] bytes) {
        ByteSource in = new ByteSource(bytes, 0);
        return read(in, bytes, Input.readAll(in));
    }

    private static List<StoredForm> read(ByteSource in, byte[] bytes, List<Input> table) {
        int count = in.readCount();
        List<StoredForm> forms = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            forms.add(new StoredForm(
                    new StoredForm.Place(in.readCount(), in.readLong(), in.readCount()),
                    TRUSTS[in.readByte()],
                    in.readString(),
                    in.readLong(),
                    readNodes(in, bytes, table),
                    new StoredForm.Steps(in.readCount(), in.readCount(), in.readCount()),
                    in.readByte() == 0 ? null : read(in, bytes, table),
                    in.readCount() - 1));
        }
        return forms;
    }

    private static List<Node> readNodes(ByteSource in, byte[] bytes, List<Input> table) {
        int count = in.readCount();
        List<Node> nodes = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            nodes.add(Node.read(in, bytes, table));
        }
        return nodes;
    }
}
