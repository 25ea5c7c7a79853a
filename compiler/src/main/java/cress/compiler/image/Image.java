package cress.compiler.image;

import cress.lang.NameInternals;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Deferred;
import cress.runtime.environment.Classes;
import cress.runtime.environment.Effects;
import cress.runtime.environment.LazyConstants;
import cress.runtime.link.CodeUnit;
import cress.runtime.link.FnInfo;
import cress.runtime.link.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compiled file as it was stored. Opening one reads only its outline; the rest is decoded as it is asked for. */
public final class Image implements LazyConstants.Holder {
    private final byte[] bytes;
    private final String resource;
    private final long sourceHash;
    private final int varTable;
    private final @Nullable Var[] vars;
    private final int entryPlaces;
    private final int latentTable;
    private final StoredUnit[] units;
    private final int literalTable;
    private final int keywordCount;
    private final int keywordTable;
    private final int kept;
    private final int steps;
    private volatile int reached = -1;
    private @Nullable Map<String, Integer> firstMentions;
    private @Nullable Origin origin;
    private ClassLoader loader = Classes.loader();

    public Image(byte[] bytes, int start) {
        this.bytes = bytes;
        ByteSource in = new ByteSource(bytes, start);
        this.resource = in.readString();
        this.sourceHash = in.readLong();
        this.varTable = in.skipBlock();
        this.vars = new Var[sizeOf(varTable)];
        int places = in.readCount();
        this.entryPlaces = in.position();
        in.skip(places * Integer.BYTES);
        this.latentTable = in.skipBlock();
        this.units = new StoredUnit[in.readCount()];
        for (int i = 0; i < units.length; i++) {
            units[i] = new StoredUnit(in.readString(), in.readCount(), in.skipBlock(), in.skipBlock());
        }
        this.literalTable = in.skipBlock();
        this.keywordCount = in.readCount();
        this.keywordTable = in.skipBlock();
        this.kept = in.skipBlock();
        this.steps = in.position();
    }

    public void setOrigin(Origin newOrigin) {
        origin = newOrigin;
    }

    /** Says which loader has its classes. */
    public void setLoader(ClassLoader newLoader) {
        loader = newLoader;
    }

    public ClassLoader loader() {
        return loader;
    }

    /** Returns the name of its source on the class path, as in {@code my/app.clj}. */
    public String resource() {
        return resource;
    }

    public long sourceHash() {
        return sourceHash;
    }

    public long contentHash() {
        return Hashes.of(bytes);
    }

    public List<CodeUnit> units() {
        return Arrays.asList(units);
    }

    public ByteSource stepsFrom(int position) {
        return new ByteSource(bytes, steps + position);
    }

    public int stepsLength() {
        return bytes.length - steps;
    }

    /** Notes that the step at this position is being run. */
    public void reach(int position) {
        reached = position;
    }

    public @Nullable Object literal(int index) {
        return constantAt(item(literalTable, index).position());
    }

    /** Returns the encoded forms that are to be analyzed whenever it loads, which is empty if there are none. */
    public byte[] keptForms() {
        return kept == steps ? new byte[0] : new ByteSource(bytes, kept).readBlock();
    }

    /** Returns the text of the source, which is kept only for the sake of such forms. */
    public String keptText() {
        ByteSource in = new ByteSource(bytes, kept);
        in.skipBlock();
        return in.readString();
    }

    @Override
    public boolean mentions(String keywordName) {
        Integer position = firstMentions().get(keywordName);
        return position != null && position <= reached;
    }

    @Override
    public void listKeywords(Collection<String> names) {
        for (Map.Entry<String, Integer> mention : firstMentions().entrySet()) {
            if (mention.getValue() <= reached) {
                names.add(mention.getKey());
            }
        }
    }

    private synchronized Map<String, Integer> firstMentions() {
        if (firstMentions == null) {
            firstMentions = new HashMap<>();
            ByteSource in = new ByteSource(bytes, keywordTable);
            for (int i = 0; i < keywordCount; i++) {
                firstMentions.put(in.readString(), in.readCount());
            }
        }
        return firstMentions;
    }

    @Override
    public void holdVarsOf(Namespace namespace) {
        for (int index = 0; index < vars.length; index++) {
            ByteSource in = vars[index] == null ? item(varTable, index) : null;
            if (in != null && in.readString().equals(namespace.toString())) {
                vars[index] = namespace.findInternedVar(Symbol.intern(null, in.readString()));
            }
        }
    }

    /** Whether the steps that define its vars are filed by name, rather than among the others. */
    public boolean hasLatentVars() {
        return sizeOf(latentTable) > 0;
    }

    /** Returns the steps that define the latent var of this name, if there is one. */
    public @Nullable ByteSource latentSteps(String name) {
        ByteSource bucket = item(latentTable, Math.floorMod(name.hashCode(), sizeOf(latentTable)));
        for (int count = bucket.readCount(); count > 0; count--) {
            boolean found = bucket.readString().equals(name);
            int start = bucket.skipBlock();
            if (found) {
                return new ByteSource(bytes, start);
            }
        }
        return null;
    }

    public List<String> latentNames() {
        List<String> names = new ArrayList<>();
        for (int index = 0; index < sizeOf(latentTable); index++) {
            ByteSource bucket = item(latentTable, index);
            for (int count = bucket.readCount(); count > 0; count--) {
                names.add(bucket.readString());
                bucket.skipBlock();
            }
        }
        return names;
    }

    public CodeUnit unitOfEntry(int ordinal) {
        return units[intAt(entryPlaces + 2 * ordinal * Integer.BYTES)];
    }

    public int idOfEntry(int ordinal) {
        return intAt(entryPlaces + (2 * ordinal + 1) * Integer.BYTES);
    }

    private int intAt(int position) {
        return new ByteSource(bytes, position).readInt();
    }

    private int sizeOf(int table) {
        return intAt(table);
    }

    private ByteSource item(int table, int index) {
        return new ByteSource(bytes, table + intAt(table + (index + 1) * Integer.BYTES));
    }

    public Var var(int index) {
        Var var = vars[index];
        return var != null ? var : intern(index);
    }

    /** As {@link #var}, but makes none. */
    public @Nullable Var existingVar(int index) {
        ByteSource in = item(varTable, index);
        Namespace ns = NameInternals.find(in.readString());
        Object found = vars[index] != null || ns == null ? vars[index] : NameInternals.ownMapping(ns, in.readString());
        return found instanceof Var var ? var : null;
    }

    /** Looks the var up afresh, as its {@code def} does. */
    public Var intern(int index) {
        ByteSource in = item(varTable, index);
        Var var = NameInternals.intern(in.readString(), in.readString());
        vars[index] = var;
        return var;
    }

    /** Constants belong to no macro, even if one is the first to need them. */
    public @Nullable Object constantAt(int position) {
        Effects.Observer observer = Effects.observeWith(null);
        try {
            return ConstantReader.read(new ByteSource(bytes, position), this);
        } finally {
            Effects.observeWith(observer);
        }
    }

    public Deferred deferredAt(int position) {
        return new DeferredConstant(position);
    }

    private final class DeferredConstant implements Deferred {
        private final int position;
        private @Nullable Object value;

        DeferredConstant(int position) {
            this.position = position;
        }

        @Override
        public synchronized @Nullable Object force() {
            if (value == null) {
                value = constantAt(position);
            }
            return value;
        }
    }

    private final class StoredUnit extends CodeUnit {
        private final String className;
        private final int entryCount;
        private final int constantTable;
        private final int fnTable;
        private final @Nullable Object[] slots;
        private final @Nullable FnInfo[] fns;

        StoredUnit(String className, int entryCount, int constantTable, int fnTable) {
            this.className = className;
            this.entryCount = entryCount;
            this.constantTable = constantTable;
            this.fnTable = fnTable;
            this.slots = new Object[sizeOf(constantTable)];
            this.fns = new FnInfo[sizeOf(fnTable)];
        }

        @Override
        public String className() {
            return className;
        }

        @Override
        public int fnCount() {
            return fns.length;
        }

        @Override
        public FnInfo fnInfo(int id) {
            FnInfo fn = fns[id];
            if (fn == null) {
                ByteSource in = item(fnTable, id);
                String name = in.readString();
                String method = in.readString();
                String signatures = in.readString();
                fn = new FnInfo(
                        name,
                        method,
                        signatures.isEmpty() ? List.of() : Arrays.asList(signatures.split(" ")),
                        in.readLong());
                fns[id] = fn;
            }
            return fn;
        }

        @Override
        public Class<?> loadClass() {
            try {
                return Class.forName(className, false, loader);
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(resource + " was compiled to " + className + ", which is missing", e);
            }
        }

        @Override
        public @Nullable Object[] constantSlots() {
            return slots;
        }

        @Override
        public @Nullable Origin origin() {
            return origin;
        }

        @Override
        protected Object makeConstant(int index) {
            return Objects.requireNonNull(constantAt(item(constantTable, index).position()));
        }

        @Override
        protected boolean hasLatentDefinitions() {
            return hasLatentVars();
        }

        @Override
        protected int entryCount() {
            return entryCount;
        }
    }
}
