package cress.compiler.image;

import cress.compiler.diagnostic.Span;
import cress.lang.Var;
import cress.runtime.link.FnInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds an image: steps as the file is compiled, and then its units. Any method may throw {@link NotStorable}. */
public final class ImageWriter {
    private final ConstantWriter constants = new ConstantWriter();
    private final ByteSink steps = new ByteSink();
    private final ByteSink units = new ByteSink();
    private int unitCount;

    /** Starts a step, and returns where its operands go. */
    public ByteSink step(int kind) {
        steps.writeByte(kind);
        return steps;
    }

    public ByteSink step(int kind, Span position) {
        step(kind).writeCount(position.line());
        steps.writeCount(position.column());
        return steps;
    }

    public ByteSink step(int kind, Var var, int flags) {
        step(kind).writeCount(constants.indexOf(var));
        steps.writeByte(flags);
        return steps;
    }

    /** Adds a constant to the step that was last started. */
    public void constant(@Nullable Object value) {
        steps.writeBlock(constants.encode(value));
    }

    public void unit(String className, int entryCount, List<@Nullable Object> unitConstants, List<FnInfo> fns) {
        List<byte[]> encoded = new ArrayList<>();
        for (Object constant : unitConstants) {
            encoded.add(constants.encode(constant));
        }
        List<byte[]> infos = new ArrayList<>();
        for (FnInfo fn : fns) {
            ByteSink out = new ByteSink();
            out.writeString(fn.name());
            out.writeString(fn.method());
            out.writeString(String.join(" ", fn.signatures()));
            out.writeLong(fn.place());
            infos.add(out.toArray());
        }
        unitCount++;
        units.writeString(className);
        units.writeCount(entryCount);
        units.writeBlock(table(encoded));
        units.writeBlock(table(infos));
    }

    /** Returns the items behind their count and offsets, so that one can be read without the others. */
    private static byte[] table(List<byte[]> items) {
        ByteSink out = new ByteSink();
        out.writeInt(items.size());
        int offset = Integer.BYTES * (items.size() + 1);
        for (byte[] item : items) {
            out.writeInt(offset);
            offset += item.length;
        }
        for (byte[] item : items) {
            out.writeRaw(item);
        }
        return out.toArray();
    }

    /**
     * Returns the image.
     *
     * @param entryPlaces for each entry, in the order of their ordinals, the index of its unit and then its id there
     */
    public byte[] finish(String resource, long sourceHash, int[] entryPlaces) {
        ByteSink out = new ByteSink();
        out.writeString(resource);
        out.writeLong(sourceHash);
        List<byte[]> vars = new ArrayList<>();
        for (Var var : constants.vars()) {
            ByteSink name = new ByteSink();
            name.writeString(String.valueOf(var.ns));
            name.writeString(Objects.requireNonNull(var.sym).getName());
            vars.add(name.toArray());
        }
        out.writeBlock(table(vars));
        out.writeCount(entryPlaces.length);
        for (int place : entryPlaces) {
            out.writeInt(place);
        }
        out.writeCount(unitCount);
        out.writeRaw(units.toArray());
        out.writeRaw(steps.toArray());
        out.writeByte(Step.END);
        return out.toArray();
    }
}
