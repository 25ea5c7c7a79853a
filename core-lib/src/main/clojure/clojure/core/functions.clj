;;; Functions that make functions.

(defn constantly
  "Returns a function that returns x, whatever arguments it is given."
  [x]
  (fn
    ([] x)
    ([_] x)
    ([_ _] x)
    ([_ _ & _] x)))

(defn complement
  "Returns a function that calls f and returns true where f returns nil or
  false, and false otherwise."
  [f]
  (fn
    ([] (not (f)))
    ([a] (not (f a)))
    ([a b] (not (f a b)))
    ([a b & more] (not (apply f a b more)))))

(defn comp
  "Returns the composition of the functions: it calls the last with its
  arguments, then each earlier one with the result so far. (comp) is identity."
  ([] identity)
  ([f] f)
  ([f g]
   (fn
     ([] (f (g)))
     ([a] (f (g a)))
     ([a b] (f (g a b)))
     ([a b c] (f (g a b c)))
     ([a b c & more] (f (apply g a b c more)))))
  ([f g & fs]
   (loop [composed (comp f g)
          fs fs]
     (if fs
       (recur (comp composed (first fs)) (next fs))
       composed))))

(defn partial
  "Returns a function that calls f with the given arguments followed by its own."
  ([f] f)
  ([f arg1]
   (fn
     ([] (f arg1))
     ([a] (f arg1 a))
     ([a b] (f arg1 a b))
     ([a b c] (f arg1 a b c))
     ([a b c & more] (apply f arg1 a b c more))))
  ([f arg1 arg2]
   (fn
     ([] (f arg1 arg2))
     ([a] (f arg1 arg2 a))
     ([a b] (f arg1 arg2 a b))
     ([a b & more] (apply f arg1 arg2 a b more))))
  ([f arg1 arg2 arg3]
   (fn
     ([] (f arg1 arg2 arg3))
     ([a] (f arg1 arg2 arg3 a))
     ([a & more] (apply f arg1 arg2 arg3 a more))))
  ([f arg1 arg2 arg3 & more]
   (fn [& args]
     (apply f arg1 arg2 arg3 (concat more args)))))

(defn juxt
  "Returns a function that calls each of the functions with its arguments, from
  left to right, and returns a vector of the results.
  ((juxt inc dec) 5) ;=> [6 4]"
  ([f]
   (fn
     ([a] [(f a)])
     ([] [(f)])
     ([a & more] [(apply f a more)])))
  ([f g]
   (fn
     ([] [(f) (g)])
     ([a] [(f a) (g a)])
     ([a b] [(f a b) (g a b)])
     ([a b & more] [(apply f a b more) (apply g a b more)])))
  ([f g h]
   (fn
     ([] [(f) (g) (h)])
     ([a] [(f a) (g a) (h a)])
     ([a & more] [(apply f a more) (apply g a more) (apply h a more)])))
  ([f g h & fs]
   (let [fs (into [f g h] fs)]
     (fn
       ([] (mapv (fn [f] (f)) fs))
       ([a] (mapv (fn [f] (f a)) fs))
       ([a & more] (mapv (fn [f] (apply f a more)) fs))))))

(defn- or-default [value default]
  (if (nil? value) default value))

(defn fnil
  "Returns a function that calls f with x in place of a nil first argument, and
  likewise y and z for the second and third.
  (update {} :n (fnil inc 0)) ;=> {:n 1}"
  ([f x]
   (fn
     ([a] (f (or-default a x)))
     ([a b] (f (or-default a x) b))
     ([a b c] (f (or-default a x) b c))
     ([a b c & more] (apply f (or-default a x) b c more))))
  ([f x y]
   (fn
     ([a b] (f (or-default a x) (or-default b y)))
     ([a b & more] (apply f (or-default a x) (or-default b y) more))))
  ([f x y z]
   (fn
     ([a b] (f (or-default a x) (or-default b y)))
     ([a b c & more] (apply f (or-default a x) (or-default b y) (or-default c z) more)))))

(defn- all-satisfy? [preds args]
  (every? (fn [pred] (every? pred args)) preds))

(defn- every-pred-on-several [preds args]
  ;; Clojure tests three arguments with all predicates before any others.
  (and (all-satisfy? preds (take 3 args))
       (if (<= (count preds) 3)
         (every? (fn [arg] (all-satisfy? preds [arg])) (drop 3 args))
         (all-satisfy? preds (drop 3 args)))))

(defn every-pred
  "Returns a function that returns true if every predicate is truthy for every
  one of its arguments, and false as soon as one is not."
  ([p]
   (fn
     ([] true)
     ([a] (boolean (p a)))
     ([a & more] (every-pred-on-several [p] (cons a more)))))
  ([p1 p2]
   (fn
     ([] true)
     ([a] (boolean (and (p1 a) (p2 a))))
     ([a & more] (every-pred-on-several [p1 p2] (cons a more)))))
  ([p1 p2 p3]
   (fn
     ([] true)
     ([a] (boolean (and (p1 a) (p2 a) (p3 a))))
     ([a & more] (every-pred-on-several [p1 p2 p3] (cons a more)))))
  ([p1 p2 p3 & ps]
   (let [preds (list* p1 p2 p3 ps)]
     (fn
       ([] true)
       ([a] (every? (fn [pred] (pred a)) preds))
       ([a & more] (every-pred-on-several preds (cons a more)))))))

(defn- first-truthy
  "Like some, but gives the last result when none is truthy."
  [f items]
  (loop [items (seq items)]
    (let [result (f (first items))]
      (if-let [more (and (not result) (next items))]
        (recur more)
        result))))

(defn- some-fn-on-several
  "The order of the calls decides the result, and this is Clojure's."
  [preds args]
  (let [few? (<= (count preds) 3)
        search (if few? first-truthy some)
        try-each (fn [args] (search (fn [pred] (search pred args)) preds))]
    (if-let [later (nthnext args 3)]
      (or (try-each (take 3 args))
          (if few?
            (some (fn [arg] (try-each [arg])) later)
            (try-each later)))
      (try-each args))))

(defn some-fn
  "Returns a function that calls the predicates on its arguments and returns the
  first truthy result, or a falsey value if there is none."
  ([p]
   (fn
     ([] nil)
     ([a] (p a))
     ([a & more] (some-fn-on-several [p] (cons a more)))))
  ([p1 p2]
   (fn
     ([] nil)
     ([a] (or (p1 a) (p2 a)))
     ([a & more] (some-fn-on-several [p1 p2] (cons a more)))))
  ([p1 p2 p3]
   (fn
     ([] nil)
     ([a] (or (p1 a) (p2 a) (p3 a)))
     ([a & more] (some-fn-on-several [p1 p2 p3] (cons a more)))))
  ([p1 p2 p3 & ps]
   (let [preds (list* p1 p2 p3 ps)]
     (fn
       ([] nil)
       ([a] (some (fn [pred] (pred a)) preds))
       ([a & more] (some-fn-on-several preds (cons a more)))))))

(defn comparator
  "Returns a comparator, giving -1, 0 or 1, from a predicate that says whether
  its first argument comes before its second."
  [pred]
  (fn [a b]
    (cond
      (pred a b) -1
      (pred b a) 1
      :else 0)))

(defn memoize
  "Returns a function that calls f once for each distinct list of arguments and
  remembers the result for good. Threads that ask at once may each call f."
  [f]
  (let [results (new cress.runtime.functions.MemoTable)]
    (fn
      ([] (let [known (.find results nil)]
            (if (identical? known results) (.remember results nil (f)) known)))
      ([a] (let [known (.findSingle results a)]
             (if (identical? known results) (.rememberSingle results a (f a)) known)))
      ([a & more]
       (let [args (cons a more)
             known (.find results args)]
         (if (identical? known results) (.remember results args (apply f args)) known))))))

(defn trampoline
  "Calls f with args, and while the result is a function, calls that with no
  arguments. Returns the first result that is not a function. This lets
  functions recur into each other without using up the stack."
  ([f]
   (loop [result (f)]
     (if (fn? result)
       (recur (result))
       result)))
  ([f & args]
   (trampoline (fn [] (apply f args)))))

(defn- best-by-key
  "Returns the item with the best (k item), calling k once for each. The first two
  are ranked by beats?, and later ones displace the leader if they match-or-beat?
  it; the difference shows only with NaN."
  [k beats? match-or-beat? x y more]
  (let [x-key (k x)
        y-key (k y)
        x-leads? (beats? x-key y-key)]
    (loop [best (if x-leads? x y)
           best-key (if x-leads? x-key y-key)
           items (seq more)]
      (if items
        (let [item (first items)
              item-key (k item)]
          (if (match-or-beat? item-key best-key)
            (recur item item-key (next items))
            (recur best best-key (next items))))
        best))))

(defn max-key
  "Returns the argument for which the number (k argument) is greatest, or the
  last of several such."
  ([k x] x)
  ([k x y] (if (> (k x) (k y)) x y))
  ([k x y & more] (best-by-key k > >= x y more)))

(defn min-key
  "Returns the argument for which the number (k argument) is least, or the last
  of several such."
  ([k x] x)
  ([k x y] (if (< (k x) (k y)) x y))
  ([k x y & more] (best-by-key k < <= x y more)))

(defn distinct?
  "Returns true if no two of the arguments are equal."
  {:tag Boolean}
  ([x] true)
  ([x y] (not= x y))
  ([x y & more]
   (and (not= x y)
        (loop [seen (hash-set x y)
               items more]
          (cond
            (nil? items) true
            (contains? seen (first items)) false
            :else (recur (conj seen (first items)) (next items)))))))
