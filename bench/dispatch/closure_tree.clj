;; An expression compiled to a tree of tiny closures, so that nearly all the time goes into calling them.
(ns bench.closure-tree)

(defn compile-expression [expression]
  (cond
    (number? expression) (fn [_] expression)
    (symbol? expression) (let [index ({'x 0 'y 1} expression)]
                           (fn [env] (nth env index)))
    :else (let [[a b c] (map compile-expression (rest expression))]
            (case (first expression)
              + (fn [env] (+ (a env) (b env)))
              - (fn [env] (- (a env) (b env)))
              * (fn [env] (* (a env) (b env)))
              < (fn [env] (< (a env) (b env)))
              if (fn [env] (if (a env) (b env) (c env)))))))

(def formula
  (compile-expression '(if (< x y) (+ (* x x) (- y 3)) (* (+ x 1) (- (* y 2) x)))))

(defn work []
  (reduce + (for [x (range 1000) y (range 1000)]
              (formula [x y]))))
