package cress.cli.watch;

import cress.compiler.loader.Loader;
import cress.compiler.loader.ProgramBindings;
import cress.lang.Var;

/** Compiles some ordinary code that defines nothing. A round that is waiting has the time, and an edit then compiles faster. */
final class CompilerWarmUp implements Runnable {
    private static final String SAMPLE = """
            (macroexpand '(defn total "Adds." ([a] a) ([a & more] (apply + a more))))
            (macroexpand '(defmacro twice [form] `(let [x# ~form] [x# x#])))
            (fn [{:keys [name line] :or {line 1} :as all} [head & tail] ^String text]
              (let [base (+ (* line 2) (mod head 7))
                    seen (atom #{})]
                (doseq [item tail :when (odd? item)]
                  (swap! seen conj item))
                (loop [n base, total 0]
                  (cond
                    (zero? n) (-> all (assoc :line total) (update :name str (.length text)) (dissoc :doc))
                    (and (even? n) (< n 9)) (recur (quot n 2) (inc total))
                    (or name (not head)) (->> tail (filter #(> % n)) (map inc) (reduce + 0))
                    :else (try
                            (case name
                              :doc (for [a tail, b (range n) :let [c (+ a b)]] {:line c})
                              (:tag :file) (when-let [found (some-> all :doc first)] (cond-> found head inc))
                              (if-let [other (:file all)] other (throw (ex-info "none" {:name name}))))
                            (catch ArithmeticException _ (when head (assert name) nil)))))))
            """;

    @Override
    public void run() {
        ProgramBindings.push();
        try {
            Loader.loadString(SAMPLE);
        } finally {
            Var.popThreadBindings();
        }
    }
}
