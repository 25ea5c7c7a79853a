;; The portable expansions of for and doseq. They stand apart so that compiling a program does not load them.

(defn- under-modifiers
  "Wraps form in the :let, :when and :while clauses. skip is what a failed :when evaluates; a failed :while gives nil."
  [modifiers skip form]
  (reduce (fn [inner [kind expr]]
            (case kind
              :let `(let ~expr ~inner)
              :when `(if ~expr ~inner ~skip)
              :while `(when ~expr ~inner)))
          form
          (reverse modifiers)))

(defn- innermost-results
  "Returns the code for the results of the last binding, a chunk at a time if items is chunked."
  [self items target modifiers body]
  (let [index (generated-name "i")
        buffer (generated-name "b")
        next-index `(recur (unchecked-inc ~index))]
    `(when-let [~items (seq ~items)]
       (if (chunked-seq? ~items)
         (let [c# (chunk-first ~items)
               size# (int (count c#))
               ~buffer (chunk-buffer size#)]
           (if (loop [~index (int 0)]
                 (if (< ~index size#)
                   (let [~target (.nth c# ~index)]
                     ~(under-modifiers modifiers next-index `(do (chunk-append ~buffer ~body) ~next-index)))
                   true))
             (chunk-cons (chunk ~buffer) (~self (chunk-rest ~items)))
             (chunk-cons (chunk ~buffer) nil)))
         (let [~target (first ~items)]
           ~(under-modifiers modifiers `(recur (rest ~items)) `(cons ~body (~self (rest ~items)))))))))

(defn- outer-results
  "Returns the code for the results of a binding that has another inside it, whose function is inner."
  [self items target modifiers inner inner-coll]
  (let [next-item `(recur (rest ~items))]
    `(when-first [~target ~items]
       ~(under-modifiers modifiers
                         next-item
                         `(let [iterys# ~inner
                                fs# (seq (iterys# ~inner-coll))]
                            (if fs#
                              (concat fs# (~self (rest ~items)))
                              ~next-item))))))

(defn- results-function
  "Returns a function from the collection of the first of clauses to the lazy seq of all their results."
  [[[target] & more] body]
  (let [[modifiers [[_ inner-coll] :as inner]] (split-with (comp keyword? first) more)
        self (generated-name "iter")
        items (generated-name "s")]
    `(fn ~self [~items]
       (lazy-seq
        (loop [~items ~items]
          ~(if (seq inner)
             (outer-results self items target modifiers (results-function inner body) inner-coll)
             (innermost-results self items target modifiers body)))))))

(defn- portable-for [[[_ coll] :as clauses] body]
  `(let [iter# ~(results-function clauses body)]
     (iter# ~coll)))

(defn- portable-loop
  "Like cursor-loop. It takes an item from the chunk at hand if there is one, and so needs its body only once."
  [target coll step]
  (let [[items size index in-chunk?] (map generated-name ["seq" "size" "i" "in-chunk?"])
        chunk (with-meta (generated-name "chunk") {:tag 'clojure.lang.IChunk})]
    `(loop [~items (seq ~coll), ~chunk nil, ~size 0, ~index 0]
       (let [~in-chunk? (< ~index ~size)
             ~items (if ~in-chunk? ~items (seq ~items))]
         (if (if ~in-chunk? false (chunked-seq? ~items))
           (let [next-chunk# (chunk-first ~items)]
             (recur (chunk-rest ~items) next-chunk# (count next-chunk#) 0))
           (when (if ~in-chunk? true ~items)
             (let [~target (if ~in-chunk? (.nth ~chunk ~index) (first ~items))]
               ~(step [`(recur (if ~in-chunk? ~items (rest ~items)) ~chunk ~size (unchecked-inc ~index))]))))))))
