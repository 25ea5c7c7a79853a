(in-ns 'shop.parts)

(defn more [] [(shared) (set/union) (clojure.string/trim "")])
