;; Sorted maps and sets, and ranges of them.

(defn sorted-map
  "Returns a map of alternating keys and values that is ordered by compare. A repeated key takes its last value."
  [& keyvals]
  (cress.lang.PersistentTreeMap/create ^cress.lang.ISeq keyvals))

(defn sorted-map-by
  "Like sorted-map, but ordered by comparator. Keys that it ranks alike are the same key."
  [comparator & keyvals]
  (cress.lang.PersistentTreeMap/create ^java.util.Comparator comparator ^cress.lang.ISeq keyvals))

(defn sorted-set
  "Returns a set of keys that is ordered by compare."
  [& keys]
  (cress.lang.PersistentTreeSet/create ^cress.lang.ISeq keys))

(defn sorted-set-by
  "Like sorted-set, but ordered by comparator. Keys that it ranks alike are the same key."
  [comparator & keys]
  (cress.lang.PersistentTreeSet/create ^java.util.Comparator comparator ^cress.lang.ISeq keys))

(defn- within-bound
  "Returns a predicate that applies test to the order of an item of sc relative to key."
  [^cress.lang.Sorted sc test key]
  (fn [item]
    (test (.compare (.comparator sc) (.entryKey sc item) key) 0)))

(defn- seq-from-bound
  "Returns the items of sc from the near bound on, and gives them to finish unless none lie at or past key."
  [^cress.lang.Sorted sc test key ascending? finish]
  (when-let [items (.seqFrom sc key (boolean ascending?))]
    (finish (if ((within-bound sc test key) (first items))
              items
              (next items)))))

(defn subseq
  "Returns the items of the sorted collection sc, in order, whose keys pass the tests. A test is one of
  <, <=, > and >=, and compares an item's key with the given key by the order of sc.
  (subseq (sorted-set 1 2 3 4) > 1 <= 3) ;=> (2 3)"
  ([^cress.lang.Sorted sc test key]
   (if (or (identical? test >) (identical? test >=))
     (seq-from-bound sc test key true identity)
     (take-while (within-bound sc test key) (.seq sc true))))
  ([sc start-test start-key end-test end-key]
   (seq-from-bound sc start-test start-key true #(take-while (within-bound sc end-test end-key) %))))

(defn rsubseq
  "Like subseq, but returns the items in reverse order."
  ([^cress.lang.Sorted sc test key]
   (if (or (identical? test <) (identical? test <=))
     (seq-from-bound sc test key false identity)
     (take-while (within-bound sc test key) (.seq sc false))))
  ([sc start-test start-key end-test end-key]
   (seq-from-bound sc end-test end-key false #(take-while (within-bound sc start-test start-key) %))))
