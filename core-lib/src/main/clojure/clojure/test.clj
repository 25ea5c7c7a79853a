(ns clojure.test
  "Unit tests.

    (deftest addition
      (testing \"small numbers\"
        (is (= 4 (+ 2 2)))
        (is (thrown? ArithmeticException (/ 1 0)))))

    (run-tests)

  A test is a function in the :test metadata of a var. Assertions and runners
  describe what happens as event maps and pass them to report, which can be
  extended or rebound to change the output. Methods of assert-expr teach `is`
  new kinds of assertion, and use-fixtures wraps tests in set-up and clean-up."
  (:require [clojure.stacktrace :as stacktrace]
            [clojure.template :as template]))

(load "test/reporting" "test/assertions" "test/running")
