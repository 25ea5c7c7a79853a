package cress.compiler.cache;

import cress.compiler.graph.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One top-level form of a stored file: which steps are its own, and when they may be used. Each form of a top-level
 * {@code do} is a top-level form too.
 *
 * @param reason why it is not simply {@link Trust#STORED}
 * @param context a hash of the namespace and flags that it was compiled in, or 0 if those do not matter
 * @param nodes one for each set of inputs from which it is known to come out like this
 * @param parts the forms of a {@code do}; null for any other form
 * @param partsLiteral where the image keeps those forms as they were expanded, or -1
 */
public record StoredForm(
        Place place,
        Trust trust,
        String reason,
        long context,
        List<Node> nodes,
        Steps steps,
        @Nullable List<StoredForm> parts,
        int partsLiteral) {

    /** How much of compiling the form has to be done again. */
    public enum Trust {
        /** None, while its inputs are the same. */
        STORED,
        /** Its macros have effects, or inputs that cannot be checked, so they run each time. */
        DOUBTED,
        /** All of it: it has no stored code. */
        LIVE
    }

    /**
     * Where the compiler was when it came to the form.
     *
     * @param offset where the outermost form starts in the text
     * @param gensyms the file's count of generated symbols
     * @param entries the file's count of entries
     */
    public record Place(int offset, long gensyms, int entries) {}

    /**
     * Positions among the image's steps.
     *
     * @param start the first of those that stand for its analysis
     * @param analyzed the first of those that run it
     * @param end the first that is not its own
     */
    public record Steps(int start, int analyzed, int end) {}

    /** Returns the position that follows its steps and those of its parts. */
    public int end() {
        return parts == null || parts.isEmpty()
                ? steps.end()
                : parts.get(parts.size() - 1).end();
    }

    /** Returns the node that was last seen. They all have the same hash and line. */
    public Node node() {
        return nodes.get(0);
    }
}
