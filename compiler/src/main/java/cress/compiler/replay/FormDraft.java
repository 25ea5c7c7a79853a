package cress.compiler.replay;

import cress.compiler.cache.StoredForm;
import cress.compiler.diagnostic.Span;
import cress.compiler.graph.Node;
import cress.compiler.image.ImageWriter;
import cress.compiler.image.NotStorable;
import cress.compiler.inputs.Recorder;
import cress.lang.ISeq;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link StoredForm} in the making. */
public final class FormDraft {
    final Recorder recorder;
    final List<FormDraft> parts = new ArrayList<>();

    /** The classes that it defines. */
    final Set<String> types = new HashSet<>(0);

    /** Positions among the steps. */
    final int start;

    int analyzed;
    int end;

    /** Why its macros have to run each time, if they do. */
    @Nullable
    String doubt;

    private final StoredForm.Place place;
    private final Node node;
    private @Nullable Object partsConstant;

    FormDraft(StoredForm.Place place, Recorder recorder, Node node, int start) {
        this.node = node;
        this.place = place;
        this.recorder = recorder;
        this.start = start;
        this.analyzed = start;
    }

    /** Whether the form gets stored code, and so its steps are to be recorded. */
    public boolean isStored() {
        return recorder.whyNotStored() == null;
    }

    /** Says that the form is a {@code do} of these. */
    public void setParts(ISeq forms, Span span, Function<Object, @Nullable Span> spanOf) {
        partsConstant = SpannedForms.toConstant(forms, span, spanOf);
    }

    /**
     * Takes away its stored code if it defines or uses one of these classes, and then adds its own to them. A stored class
     * has the one meaning for a name throughout, and could not follow a redefinition.
     */
    void avoid(Set<String> classes, boolean isWithinUnstored) {
        for (String name : types) {
            if (classes.contains(name)) {
                recorder.cannotStore("the class " + name + " is defined again");
            }
        }
        for (String name : recorder.uses) {
            if (classes.contains(name)) {
                recorder.cannotStore("it uses the class " + name + ", which has no stored code");
            }
        }
        if (isWithinUnstored || !isStored()) {
            classes.addAll(types);
        }
        for (FormDraft part : parts) {
            part.avoid(classes, isWithinUnstored || !isStored());
        }
    }

    /** Whether it, or a part of it, needs the compiler every time that it is loaded. */
    boolean needsCompiler() {
        return doubt != null || !isStored() || partNeedsCompiler();
    }

    private boolean partNeedsCompiler() {
        for (FormDraft part : parts) {
            if (part.needsCompiler()) {
                return true;
            }
        }
        return false;
    }

    StoredForm finish(ImageWriter image, boolean isChecked) {
        int literal = -1;
        if (partsConstant != null && doubt == null && isStored() && (isChecked || partNeedsCompiler())) {
            try {
                literal = image.literal(partsConstant);
            } catch (NotStorable e) {
                doubt = e.getMessage();
            }
        }
        List<StoredForm> storedParts = new ArrayList<>();
        for (FormDraft part : parts) {
            storedParts.add(part.finish(image, isChecked));
        }
        StoredForm.Trust trust = doubt != null ? StoredForm.Trust.DOUBTED : StoredForm.Trust.STORED;
        return new StoredForm(
                place,
                isStored() ? trust : StoredForm.Trust.LIVE,
                Objects.requireNonNullElse(
                        isStored() ? doubt : recorder.whyNotStored(),
                        Objects.requireNonNullElse(recorder.whyRepeated(), "")),
                recorder.context,
                List.of(node),
                new StoredForm.Steps(start, analyzed, end),
                partsConstant == null ? null : storedParts,
                literal);
    }
}
