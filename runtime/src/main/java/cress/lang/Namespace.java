package cress.lang;

import cress.runtime.base.Bootstrap;
import cress.runtime.base.Deferred;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.DefaultImports;
import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import cress.runtime.environment.LatentVars;
import cress.runtime.environment.LazyConstants;
import cress.runtime.environment.ObservedMappings;
import cress.runtime.environment.Presets;
import cress.runtime.environment.Shapes;
import cress.runtime.jit.OutOfLine;
import cress.runtime.values.Values;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Maps names to vars and classes, and aliases to namespaces. */
public final class Namespace extends AReference implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Map<String, Namespace> ALL = new ConcurrentHashMap<>();

    private static volatile boolean hasCollectable;

    /** Hides a name that would otherwise be found among the lazy refers or the default imports. */
    private static final Object UNMAPPED = new Object();

    public final Symbol name;
    private final transient Map<String, Object> mappings = new ConcurrentHashMap<>();
    private final transient Map<String, Namespace> aliases = new ConcurrentHashMap<>();

    // Every namespace refers clojure.core, and copying its vars into each would cost start-up time.
    private transient volatile @Nullable Namespace referred;
    private transient volatile @Nullable IPersistentSet excluded;
    private transient volatile @Nullable Presets presets;
    private transient volatile @Nullable LatentVars latent;
    private transient long shape;
    private transient long aliasShape;
    private transient long context;

    /** What {@link #getMappings} last gave, kept up as names change. Null until then. */
    private transient @Nullable IPersistentMap snapshot;

    /** What the snapshot has from the namespace that is referred. */
    private transient @Nullable IPersistentMap snapshotBasis;

    /** The public vars and the default imports, for the namespaces that refer this one. */
    private transient volatile @Nullable IPersistentMap offered;

    private Namespace(Symbol name) {
        super(name.meta());
        this.name = name;
    }

    public static Namespace findOrCreate(Symbol name) {
        Namespace found = find(name);
        if (found != null) {
            return found;
        }
        Namespace created = new Namespace(name);
        Effects.changed(InputKind.NAMESPACE, created);
        found = ALL.putIfAbsent(name.toString(), created);
        return found == null ? created : found;
    }

    public static @Nullable Namespace find(Symbol name) {
        Effects.read(InputKind.NAMESPACE, name);
        return named(name.toString());
    }

    static @Nullable Namespace named(String name) {
        Namespace found = ALL.get(name);
        return found != null || !hasCollectable ? found : CollectableNamespaces.find(name);
    }

    static Namespace createCollectable(Symbol name) {
        Namespace created = new Namespace(name);
        CollectableNamespaces.add(created);
        hasCollectable = true;
        return created;
    }

    public static @Nullable Namespace remove(Symbol name) {
        if (name.toString().equals("clojure.core")) {
            throw new IllegalArgumentException("clojure.core cannot be removed");
        }
        Effects.changed(InputKind.NAMESPACE, name);
        Namespace removed = ALL.get(name.toString());
        if (removed != null) {
            LazyConstants.holdVarsOf(removed);
        }
        return ALL.remove(name.toString());
    }

    public static @Nullable ISeq all() {
        Effects.read(InputKind.NAMESPACES, "");
        return Values.seq(ALL.values());
    }

    @Override
    public @Nullable IPersistentMap meta() {
        Effects.readMeta(this);
        return super.meta();
    }

    public Symbol getName() {
        return name;
    }

    /** Returns the var or class that the name means here, or null. */
    @OutOfLine
    public @Nullable Object getMapping(Symbol symbol) {
        if (symbol.getNamespace() != null) {
            return null;
        }
        Object found = mappingWithoutPresets(symbol, ownMapping(symbol.getName()));
        Presets fallback = presets;
        if (fallback == null) {
            return found;
        }
        if (found == null) {
            return fallback.mapping(symbol.getName());
        }
        Var replacement = fallback.replacement(symbol.getName(), found);
        return replacement == null ? found : replacement;
    }

    private @Nullable Object mappingWithoutPresets(Symbol symbol, @Nullable Object own) {
        if (own != null) {
            return own == UNMAPPED ? null : own;
        }
        Namespace source = referred;
        Var var = source == null ? null : source.findInternedVar(symbol);
        IPersistentSet hidden = excluded;
        if (var != null && var.isPublic() && (hidden == null || !hidden.contains(symbol))) {
            return var;
        }
        return DefaultImports.classOf(symbol.getName());
    }

    private @Nullable Object ownMapping(String key) {
        Effects.lookedUpName(this, key);
        return peek(key);
    }

    @Nullable
    Object peek(String key) {
        Object own = mappings.get(key);
        LatentVars source = latent;
        return own == null && source != null && source.has(key) ? materialize(key, source) : own;
    }

    /** As far as any program can tell, the var was always there, so making it is not an effect. */
    @OutOfLine
    private synchronized Object materialize(String key, LatentVars source) {
        Object own = mappings.get(key);
        if (own != null) {
            return own;
        }
        long shapeBefore = shape;
        Var var = new Var(this, Symbol.intern(null, key));
        try {
            Effects.make(new Materializing(source, var));
            mappings.put(key, var);
            return var;
        } finally {
            shape = shapeBefore;
        }
    }

    private record Materializing(LatentVars source, Var var) implements Deferred {
        @Override
        public Object force() {
            source.define(var);
            return var;
        }
    }

    Set<String> ownNames() {
        Set<String> names = new HashSet<>(mappings.keySet());
        LatentVars source = latent;
        if (source != null) {
            names.addAll(source.names());
        }
        return names;
    }

    void addLatentVars(LatentVars source) {
        for (Object mapping : mappings.values()) {
            if (mapping instanceof Var var && var.sym != null && source.has(var.sym.getName())) {
                source.define(var);
                // Whether Java code asked for it early varies between runs, and must not show in the shape.
                String key = var.sym.getName();
                shape -= Shapes.ofMapping(key, var) + Shapes.ofFlags(key, var.shape());
            }
        }
        latent = source;
        offered = null;
    }

    public IPersistentMap getMappings() {
        Effects.Observer observer = Effects.observeWith(null);
        try {
            Namespace source = referred;
            IPersistentMap all = snapshot(source == null ? DefaultImports.mappings() : source.offered());
            if (observer == null) {
                Effects.read(InputKind.NAMES, this);
            }
            return observer == null ? all : new ObservedMappings(this, all);
        } finally {
            Effects.observeWith(observer);
        }
    }

    private synchronized IPersistentMap snapshot(IPersistentMap basis) {
        IPersistentMap all = snapshot;
        if (all == null || basis != snapshotBasis) {
            all = basis;
            for (ISeq rest = Values.seq(excluded); rest != null; rest = rest.next()) {
                all = all.valAt(rest.first()) instanceof Var ? all.without(rest.first()) : all;
            }
            for (String key : ownNames()) {
                all = with(all, key, Objects.requireNonNull(peek(key)));
            }
            snapshot = all;
            snapshotBasis = basis;
        }
        return all;
    }

    private synchronized IPersistentMap offered() {
        IPersistentMap all = offered;
        if (all == null) {
            all = DefaultImports.mappings();
            for (String key : ownNames()) {
                if (peek(key) instanceof Var var && var.ns == this && var.isPublic()) {
                    all = with(all, key, var);
                }
            }
            offered = all;
        }
        return all;
    }

    private static IPersistentMap with(IPersistentMap all, String key, Object mapping) {
        Symbol name = Symbol.intern(null, key);
        return mapping == UNMAPPED ? all.without(name) : all.assoc(name, mapping);
    }

    @OutOfLine
    public @Nullable Var findInternedVar(Symbol symbol) {
        return symbol.getNamespace() == null && ownMapping(symbol.getName()) instanceof Var var && var.ns == this
                ? var
                : null;
    }

    public Var intern(Symbol symbol) {
        Var var = findInternedVar(symbol);
        return var != null ? var : internNew(symbol);
    }

    synchronized Var internNew(Symbol symbol) {
        requireSimple(symbol);
        Object old = mappingWithoutPresets(symbol, peek(symbol.getName()));
        if (old instanceof Var own && own.ns == this) {
            return own;
        }
        Var var = new Var(this, symbol);
        replace(symbol, old, var);
        return var;
    }

    public Var refer(Symbol symbol, Var var) {
        return (Var) reference(symbol, var);
    }

    private synchronized Object reference(Symbol symbol, Var var) {
        requireSimple(symbol);
        Object old = mappingWithoutPresets(symbol, peek(symbol.getName()));
        if (old instanceof Var own && own != var && own.ns == this && symbol.equals(own.sym)) {
            if (var.ns != CoreVars.CORE) {
                CoreVars.warn("warning: " + var + " was not referred, since " + own + " exists; ns-unmap it first");
            }
            return own;
        }
        if (old != var) {
            replace(symbol, old, var);
        }
        return var;
    }

    private void replace(Symbol symbol, @Nullable Object old, Var var) {
        if (old != null) {
            CoreVars.warn("WARNING: " + symbol + " already refers to: " + old + " in namespace: " + name
                    + ", being replaced by: " + var);
        }
        put(symbol.getName(), var, old == null && symbol.equals(var.sym));
    }

    synchronized void referAll(Namespace source, @Nullable IPersistentSet excludedNames) {
        if (source == this) {
            return;
        }
        if (referred != null && referred != source) {
            throw new IllegalStateException(name + " already refers all of " + referred);
        }
        IPersistentSet hidden = excludedNames == null || excludedNames.count() == 0 ? null : excludedNames;
        if (referred != null) {
            // What the first call referred stays referred.
            for (ISeq rest = Values.seq(hidden); rest != null && hidden != null; rest = rest.next()) {
                IPersistentSet before = excluded;
                hidden = before != null && before.contains(rest.first()) ? hidden : hidden.disjoin(rest.first());
            }
        }
        Effects.changed(InputKind.NAMES, this);
        shape -= referredShape();
        snapshot = null;
        excluded = hidden;
        referred = source;
        shape += referredShape();
        context = 31 * context + shape;
        mappings.values().removeAll(Collections.singleton(UNMAPPED));
    }

    private long referredShape() {
        return referred == null ? 0 : Shapes.mix("", excluded == null ? 0 : Util.hasheq(excluded));
    }

    public Class<?> importClass(Class<?> type) {
        String fullName = type.getName();
        return importClass(Symbol.intern(null, fullName.substring(fullName.lastIndexOf('.') + 1)), type);
    }

    public synchronized Class<?> importClass(Symbol symbol, Class<?> type) {
        requireSimple(symbol);
        Object old = mappingWithoutPresets(symbol, peek(symbol.getName()));
        if (old != null
                && !(old instanceof Class<?> earlier && earlier.getName().equals(type.getName()))) {
            throw new IllegalStateException(symbol + " already refers to: " + old + " in namespace: " + name);
        }
        if (old != type) {
            put(symbol.getName(), type, false);
        }
        return type;
    }

    public synchronized void unmap(Symbol symbol) {
        requireSimple(symbol);
        put(symbol.getName(), UNMAPPED, false);
    }

    private static void requireSimple(Symbol symbol) {
        if (symbol.getNamespace() != null) {
            throw new IllegalArgumentException("a name in a namespace cannot be qualified: " + symbol);
        }
    }

    private void put(String key, Object mapping, boolean isPlain) {
        if (mapping instanceof Var var && var.ns == this) {
            Effects.changed(InputKind.NAME, var);
        } else {
            Effects.changed(InputKind.NAMES, this);
        }
        context = isPlain ? context : 31 * context + Shapes.ofMapping(key, mapping);
        if (mappings.get(key) instanceof Var old && old.ns == this) {
            LazyConstants.holdVarsOf(this);
        }
        shape += Shapes.ofMapping(key, mapping) - Shapes.ofMapping(key, mappings.put(key, mapping));
        offered = null;
        if (snapshot != null) {
            snapshot = with(snapshot, key, mapping);
        }
    }

    public IPersistentMap getAliases() {
        Effects.read(InputKind.ALIASES, this);
        IPersistentMap all = PersistentArrayMap.EMPTY;
        for (Map.Entry<String, Namespace> alias : aliases.entrySet()) {
            all = all.assoc(Symbol.intern(null, alias.getKey()), alias.getValue());
        }
        return all;
    }

    public @Nullable Namespace lookupAlias(Symbol alias) {
        Namespace own = aliases.get(alias.toString());
        Presets fallback = presets;
        Effects.read(InputKind.ALIASES, this);
        return own != null || fallback == null ? own : fallback.alias(alias.toString());
    }

    public synchronized void addAlias(Symbol alias, Namespace target) {
        Effects.read(InputKind.ALIASES, this);
        Namespace old = aliases.get(alias.toString());
        if (old == null) {
            Effects.changed(InputKind.NAMES, this);
            aliases.put(alias.toString(), target);
            aliasShape += Shapes.ofMapping(alias.toString(), target);
        } else if (old != target) {
            throw new IllegalStateException(
                    "Alias " + alias + " already exists in namespace " + name + ", aliasing " + old);
        }
    }

    public synchronized void removeAlias(Symbol alias) {
        Effects.changed(InputKind.NAMES, this);
        aliasShape -= Shapes.ofMapping(alias.toString(), aliases.remove(alias.toString()));
    }

    List<Var> ownVars() {
        List<Var> vars = new ArrayList<>();
        for (Object mapping : mappings.values()) {
            if (mapping instanceof Var var && var.ns == this) {
                vars.add(var);
            }
        }
        return vars;
    }

    @Nullable
    Presets presets() {
        return presets;
    }

    void setPresets(Presets newPresets) {
        presets = newPresets;
    }

    synchronized long shape() {
        return shape + aliasShape;
    }

    synchronized long context() {
        return context + aliasShape;
    }

    synchronized long aliasShape() {
        return aliasShape;
    }

    synchronized void reshape(String varName, int oldShape, int newShape) {
        shape += Shapes.ofFlags(varName, newShape) - Shapes.ofFlags(varName, oldShape);
        offered = null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** By name, as a var's is. */
    @Override
    public int hashCode() {
        return name.getName().hashCode();
    }

    @Override
    public String toString() {
        return name.toString();
    }

    private Object readResolve() {
        Bootstrap.requireIfPresent(name.toString());
        return findOrCreate(name);
    }
}
