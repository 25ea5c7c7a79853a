(ns clojure.zip
  "Zippers: moves around a tree and edits it without mutation (Huet, \"The Zipper\", 1997).
  A location, or loc, is a node together with the way back to the root."
  (:refer-clojure :exclude [next remove replace]))

;; A loc is [node context], with the functions that describe the tree as its metadata. Libraries look inside, so the
;; layout is fixed. The context is nil at an unedited root, :end after a whole traversal, and otherwise has
;;   :l :r      the siblings on each side, in order (a vector and a seq)
;;   :pnodes    the ancestors, root first
;;   :ppath     the parent's context
;;   :changed?  true if the parent must be rebuilt on the way up

(defn zipper
  "Returns the loc of root in a tree that three functions describe: (branch? node) tells whether a node can
  have children, (children branch) gives a seq of them, and (make-node branch children) gives a new branch."
  [branch? children make-node root]
  (with-meta [root nil] {:zip/branch? branch? :zip/children children :zip/make-node make-node}))

(defn- collection-zip
  "Returns a zipper whose branches are collections of one kind. An edited branch is (rebuild items), and keeps its metadata."
  [root kind? items rebuild]
  (zipper kind? items #(-> %2 rebuild (with-meta (meta %1))) root))

(defn seq-zip
  "Returns a zipper over nested sequences."
  [root]
  (collection-zip root seq? identity identity))

(defn vector-zip
  "Returns a zipper over nested vectors."
  [root]
  (collection-zip root vector? seq vec))

(defn xml-zip
  "Returns a zipper over elements such as clojure.xml/parse returns, whose leaves are strings."
  [root]
  (zipper #(not (string? %))
          #(seq (:content %))
          (fn [element items] (assoc element :content (some-> items vec)))
          root))

(defn node
  "Returns the node at loc."
  [loc]
  (loc 0))

(defn- context [loc]
  (nth loc 1 nil))

(defn- relocate [loc new-node new-context]
  (with-meta [new-node new-context] (meta loc)))

(defn- changed [context]
  (assoc context :changed? true))

(defn branch?
  "Returns a truthy value if the node at loc can have children."
  [loc]
  ((:zip/branch? (meta loc)) (node loc)))

(defn children
  "Returns a seq of the children of the node at loc. Throws if it is a leaf."
  [loc]
  (when-not (branch? loc)
    (throw (Exception. "Cannot take the children of a leaf node")))
  ((:zip/children (meta loc)) (node loc)))

(defn make-node
  "Returns a branch like node with the given children, for the kind of tree that loc is in."
  [loc node children]
  ((:zip/make-node (meta loc)) node children))

(defn path
  "Returns the ancestors of the node at loc, root first, as they were on the way down."
  [loc]
  (:pnodes (loc 1)))

(defn lefts
  "Returns a seq of the siblings to the left of loc."
  [loc]
  (seq (:l (loc 1))))

(defn rights
  "Returns a seq of the siblings to the right of loc."
  [loc]
  (:r (loc 1)))

(defn end?
  "Returns true if loc marks the end of a traversal with next."
  [loc]
  (identical? :end (loc 1)))

(defn down
  "Returns the loc of the first child of the node at loc, or nil if it has none."
  [loc]
  (when-let [items (when (branch? loc) (children loc))]
    (relocate loc (first items) {:l []
                                 :pnodes (conj (or (path loc) []) (node loc))
                                 :ppath (context loc)
                                 :r (clojure.core/next items)})))

(defn- rebuild-parent [loc items]
  (relocate loc
            (make-node loc (peek (path loc)) items)
            (some-> (:ppath (context loc)) changed)))

(defn up
  "Returns the loc of the parent of loc, with any edits applied, or nil at the root."
  [loc]
  (let [{:keys [l r pnodes ppath changed?]} (context loc)]
    (cond
      (nil? pnodes) nil
      changed? (rebuild-parent loc (concat l (cons (node loc) r)))
      :else (relocate loc (peek pnodes) ppath))))

(defn root
  "Returns the root node of the tree that loc is in, with all edits applied."
  [loc]
  (if-let [parent (up loc)]
    (recur parent)
    (node loc)))

(defn right
  "Returns the loc of the next sibling of loc, or nil if there is none."
  [loc]
  (let [{:keys [l r] :as here} (context loc)]
    (when r
      (relocate loc (first r) (assoc here :l (conj l (node loc)) :r (clojure.core/next r))))))

(defn left
  "Returns the loc of the previous sibling of loc, or nil if there is none."
  [loc]
  (let [{:keys [l r] :as here} (context loc)]
    (when (seq l)
      (relocate loc (peek l) (assoc here :l (pop l) :r (cons (node loc) r))))))

(defn- farthest [step loc]
  (if-let [further (step loc)]
    (recur step further)
    loc))

(defn rightmost
  "Returns the loc of the last sibling of loc, which may be loc itself."
  [loc]
  (farthest right loc))

(defn leftmost
  "Returns the loc of the first sibling of loc, which may be loc itself."
  [loc]
  (farthest left loc))

(defn- sibling-context [loc action]
  (or (context loc)
      (throw (Exception. (str "Cannot " action " the root of a zipper")))))

(defn insert-left
  "Inserts item as the previous sibling of loc, and stays at loc. Throws at the root."
  [loc item]
  (relocate loc (node loc) (changed (update (sibling-context loc "insert beside") :l conj item))))

(defn insert-right
  "Inserts item as the next sibling of loc, and stays at loc. Throws at the root."
  [loc item]
  (relocate loc (node loc) (changed (update (sibling-context loc "insert beside") :r #(cons item %)))))

(defn replace
  "Puts node in place of the node at loc, and stays there."
  [loc node]
  (relocate loc node (changed (context loc))))

(defn edit
  "Puts (f node & args) in place of the node at loc, and stays there."
  [loc f & args]
  (replace loc (apply f (node loc) args)))

(defn- replace-children [loc items]
  (replace loc (make-node loc (node loc) items)))

(defn insert-child
  "Inserts item as the first child of the node at loc, and stays at loc."
  [loc item]
  (replace-children loc (cons item (children loc))))

(defn append-child
  "Inserts item as the last child of the node at loc, and stays at loc."
  [loc item]
  (replace-children loc (concat (children loc) [item])))

(defn- next-beyond-subtree [loc]
  (or (right loc)
      (if-let [parent (up loc)]
        (recur parent)
        [(node loc) :end])))

(defn next
  "Returns the loc after loc in depth-first order. After the last comes a loc for which end? is true,
  which next does not leave and from which root gives the tree."
  [loc]
  (if (end? loc)
    loc
    (or (down loc) (next-beyond-subtree loc))))

(defn- last-descendant [loc]
  (farthest #(some-> (down %) rightmost) loc))

(defn prev
  "Returns the loc before loc in depth-first order, or nil at the root."
  [loc]
  (or (some-> (left loc) last-descendant)
      (up loc)))

(defn remove
  "Removes the node at loc and returns the loc before it in depth-first order. Throws at the root."
  [loc]
  (let [{:keys [l r] :as here} (sibling-context loc "remove")]
    (if (seq l)
      (last-descendant (relocate loc (peek l) (changed (assoc here :l (pop l)))))
      (rebuild-parent loc r))))
