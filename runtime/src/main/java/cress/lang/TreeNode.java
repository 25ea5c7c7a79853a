package cress.lang;

import cress.runtime.serial.SerialFields;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** An immutable node of the AVL tree behind sorted maps and sets. A null node is the empty tree. */
final class TreeNode implements Serializable {
    private static final long serialVersionUID = 1L;

    final @Nullable Object key;
    final @Nullable Object value;
    final @Nullable TreeNode left;
    final @Nullable TreeNode right;
    private final int height;

    TreeNode(@Nullable Object key, @Nullable Object value, @Nullable TreeNode left, @Nullable TreeNode right) {
        this.key = key;
        this.value = value;
        this.left = left;
        this.right = right;
        this.height = Math.max(heightOf(left), heightOf(right)) + 1;
    }

    static int heightOf(@Nullable TreeNode node) {
        return node == null ? 0 : node.height;
    }

    @Nullable
    TreeNode child(boolean onLeft) {
        return onLeft ? left : right;
    }

    private TreeNode over(@Nullable TreeNode newLeft, @Nullable TreeNode newRight) {
        return new TreeNode(key, value, newLeft, newRight);
    }

    /** Returns a balanced tree of this key and value between two subtrees whose heights differ by at most two. */
    TreeNode balanced(@Nullable TreeNode low, @Nullable TreeNode high) {
        if (low != null && low.height > heightOf(high) + 1) {
            TreeNode inner = low.right;
            if (inner == null || inner.height <= heightOf(low.left)) {
                return low.over(low.left, over(inner, high));
            }
            return inner.over(low.over(low.left, inner.left), over(inner.right, high));
        }
        if (high != null && high.height > heightOf(low) + 1) {
            TreeNode inner = high.left;
            if (inner == null || inner.height <= heightOf(high.right)) {
                return high.over(over(low, inner), high.right);
            }
            return inner.over(over(low, inner.left), high.over(inner.right, high.right));
        }
        return over(low, high);
    }

    /** Returns the tree of this node's descendants. */
    @Nullable
    TreeNode withoutRoot() {
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        return right.outermost(true).balanced(left, right.withoutLowest());
    }

    private @Nullable TreeNode withoutLowest() {
        return left == null ? right : balanced(left.withoutLowest(), right);
    }

    TreeNode outermost(boolean onLeft) {
        TreeNode node = this;
        for (TreeNode next = child(onLeft); next != null; next = next.child(onLeft)) {
            node = next;
        }
        return node;
    }

    /** Reduces keys and values in order. A {@link Reduced} result is returned still wrapped. */
    static @Nullable Object kvreduce(@Nullable TreeNode root, IFn f, @Nullable Object init) {
        Object result = init;
        for (TreeNode node = root; node != null; node = node.right) {
            if (node.left != null && (result = kvreduce(node.left, f, result)) instanceof Reduced) {
                break;
            }
            result = f.invoke(result, node.key, node.value);
            if (result instanceof Reduced) {
                break;
            }
        }
        return result;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialFields.write(out, this, TreeNode.class);
    }
}
