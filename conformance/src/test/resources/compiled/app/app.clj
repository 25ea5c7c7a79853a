(ns app
  (:require [clojure.java.io :as io]
            [clojure.pprint :as pp]
            [closed.direct :as direct]
            [closed.shapes :as s]
            [units :as u])
  (:import closed.Greeter closed.shapes.Box))

(defrecord Strip [length]
  s/Area
  (area [_] length))

(extend-protocol s/Area
  Long (area [n] n))

(extend-protocol s/Labelled
  Box (label [_] :box))

(defprotocol Heavy
  (weight [x]))

(extend-type Box
  Heavy (weight [box] (* 10 (.-side box))))

(defmethod s/describe :strip [_] :strip)

(defn -main []
  (s/with-box [b 3]
    (prn :protocols (s/area b) (s/area b 2) (s/area (s/circle 2)) (weight b) (satisfies? s/Area 1) (satisfies? s/Area "")
         (binding [s/*unit* :m] (s/total [b nil 5 (->Strip 7)])))
    (prn :metadata (s/label b) (s/label (with-meta [] {`s/label (constantly :meta)})))
    (prn :no-method (try (s/area "") (catch IllegalArgumentException e (ex-message e))))
    (prn :records b (assoc b :x 1) (dissoc b :side) (= b (Box. 3) (read-string (pr-str b))) (hash b) (.sides b)
         (s/sides-of [b b {:side 1} nil (assoc (->Strip 1) :side 2) b]))
    (prn :multimethods (s/describe b) (s/describe {:kind :strip})))
  (prn :primitives (s/twice 21) (map s/twice [1 2]) (s/halve 9) s/limit (s/primitive-calls))
  (prn :vars (s/title ["a" "b"]) (:arglists (meta #'s/total)) (:doc (meta (the-ns 'closed.shapes))))
  (prn :core-protocols (into [] (s/->Countdown 3)) (str (io/as-file (s/->Countdown 3))))
  (pp/pprint [(s/->Countdown 3)])
  (let [out (java.io.StringWriter.)
        writer (doto ^java.io.Writer (s/shouting-writer out) (.write "hi"))]
    (prn :proxies (str out) (str writer) (map (s/doubler) [1 2])))
  (prn :gen-class (.greet (Greeter. "Hello") "you") (Greeter/twice 4))
  (prn :direct (direct/core-calls) (direct/source-calls))
  (prn :source-types (u/metres (direct/->Yard)) (s/label (u/->Feet 6)) (= (u/->Feet 4) (direct/feet 4)) (map direct/feet-in [(u/->Feet 2) {}])
       (direct/tally-label nil) (direct/tally-label (u/->Tally 4 :old)) (direct/tally-label 1))
  (prn :members (direct/lowest (sorted-map 1 2)) (direct/evens [1 2 3 4])))
