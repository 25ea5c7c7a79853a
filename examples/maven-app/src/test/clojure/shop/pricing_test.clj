(ns shop.pricing-test
  (:require [clojure.test :refer [deftest is]]
            [shop.pricing :as pricing])
  (:import (shop Item)))

(deftest the-discount-starts-at-ten
  (is (= 900 (pricing/line-total (Item. "Basil" 9 100))))
  (is (= 990 (pricing/line-total (Item. "Basil" 11 100)))))
