package cress.compiler.image;

import cress.compiler.diagnostic.Span;
import cress.lang.Keyword;
import cress.lang.Var;
import cress.runtime.link.FnInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds an image: steps as the file is compiled, and then its units. Any method may throw {@link NotStorable}. */
public final class ImageWriter {
    private final ConstantWriter constants;
    private final ByteSink steps = new ByteSink();
    private final ByteSink units = new ByteSink();
    private final @Nullable Map<String, ByteSink> latentSteps;
    private final List<byte[]> literals = new ArrayList<>();
    private final Set<Keyword> keywords = new HashSet<>();
    private final ByteSink firstMentions = new ByteSink();
    private final ByteSink kept = new ByteSink();
    private ByteSink current = steps;
    private int unitCount;

    /**
     * With {@code latent}, the steps that define a var are filed under its name, to be run when it is first asked for.
     * That is right only for a file that defines in one namespace, and runs nothing that depends on the order.
     */
    public ImageWriter(boolean latent, boolean aheadOfTime) {
        this.constants = new ConstantWriter(aheadOfTime, null);
        this.latentSteps = latent ? new LinkedHashMap<>() : null;
    }

    void keepKindsOfSeq() {
        constants.keepsKindsOfSeq = true;
    }

    /** Returns the position of the next step. */
    public int position() {
        return steps.size();
    }

    /** Returns the var's place in the image's table. */
    public int indexOf(Var var) {
        return constants.indexOf(var);
    }

    /** Notes that these keywords exist once the next step is reached. */
    public void mention(Set<Keyword> mentioned) {
        for (Keyword keyword : mentioned) {
            if (keywords.add(keyword)) {
                firstMentions.writeString(keyword.sym.toString());
                firstMentions.writeCount(position());
            }
        }
    }

    /** Stores a constant that belongs to no step, and returns its index. */
    public int literal(Object value) {
        literals.add(constants.encode(value));
        return literals.size() - 1;
    }

    /** Stores the text of the source, and those of its forms that are to be analyzed whenever it loads. */
    public void keepSource(String text, byte[] encodedForms) {
        kept.writeBlock(encodedForms);
        kept.writeString(text);
    }

    /** Starts a step, and returns where its operands go. */
    public ByteSink step(Step kind) {
        current = steps;
        steps.writeByte(kind.ordinal());
        return steps;
    }

    public ByteSink step(Step kind, Span position) {
        step(kind).writeCount(position.line());
        steps.writeCount(position.column());
        return steps;
    }

    public ByteSink step(Step kind, Var var, int flags) {
        current = steps;
        if (latentSteps != null) {
            current = latentSteps.computeIfAbsent(String.valueOf(var.sym), name -> new ByteSink());
        }
        current.writeByte(kind.ordinal());
        current.writeCount(constants.indexOf(var));
        current.writeCount(flags);
        return current;
    }

    /** Adds a constant to the step that was last started. */
    public void constant(@Nullable Object value) {
        current.writeBlock(constants.encode(value));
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

    /** A hash table. A bucket is a count, and for each of its names, the name and a block of steps. */
    private static List<byte[]> latentBuckets(Map<String, ByteSink> stepsByName) {
        List<List<String>> names = new ArrayList<>();
        while (names.size() < 2 * stepsByName.size()) {
            names.add(new ArrayList<>());
        }
        for (String name : stepsByName.keySet()) {
            names.get(Math.floorMod(name.hashCode(), names.size())).add(name);
        }
        List<byte[]> buckets = new ArrayList<>();
        for (List<String> sameHash : names) {
            ByteSink bucket = new ByteSink();
            bucket.writeCount(sameHash.size());
            for (String name : sameHash) {
                ByteSink own = Objects.requireNonNull(stepsByName.get(name));
                own.writeByte(Step.END.ordinal());
                bucket.writeString(name);
                bucket.writeBlock(own.toArray());
            }
            buckets.add(bucket.toArray());
        }
        return buckets;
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
        out.writeBlock(table(latentSteps == null ? List.of() : latentBuckets(latentSteps)));
        out.writeCount(unitCount);
        out.writeRaw(units.toArray());
        out.writeBlock(table(literals));
        out.writeCount(keywords.size());
        out.writeBlock(firstMentions.toArray());
        out.writeBlock(kept.toArray());
        out.writeRaw(steps.toArray());
        return out.toArray();
    }
}
