(ns failures-test
  (:require [clojure.test :refer [deftest is testing]]))

(defrecord Point [x])

(deftest maps
  (testing "a cart"
    (is (= {:items [{:price 10}] :tax 1} {:items [{:price 12}] :note nil}) "has its totals"))
  (is (= (sorted-map 1 2) {:a 1}))
  (is (= {:x 1} (->Point 1))))

(deftest sequences
  (is (= [1 2 3] '(1 3)))
  (binding [*print-length* 3]
    (is (= [0 1] (range)))))

(deftest other-values
  (is (= #{1} #{1 2}))
  (is (= "a\nb\nc" "a\nx\nc"))
  (is (= 0.1 (float 0.1)))
  (is (= 1 1 2))
  (is (pos? -1)))

(deftest on-a-thread-without-bindings
  (doto (Thread. #(is (= :a :b)))
    .start
    .join))

(deftest exceptions
  (is (= 1 (inc nil)))
  (throw (ex-info "out of stock" {:item 7})))
