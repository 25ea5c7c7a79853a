;; Common Lisp's format.

(defn cl-format
  "Prints args as the control string format-in directs, in the manner of Common Lisp's format. The writer is a
  java.io.Writer, true for *out*, or nil to return a string.
  Objects: ~A ~S ~W ~C ~P. Integers: ~D ~B ~O ~X ~R. Fractions: ~F ~E ~G ~$. Lines: ~% ~& ~| ~T ~newline.
  Control: ~* ~? ~^ ~[...~] ~{...~} ~(...~). Layout: ~<...~> ~<...~:> ~_ ~I. A tilde: ~~.
  (cl-format nil \"~R file~:P: ~{~A~^, ~}\" 2 [\"a\" \"b\"]) ;=> \"two files: a, b\""
  [writer format-in & args]
  (let [control (ControlString/of format-in)]
    (write-to writer #(.format control % args))))

(defn- format-function [format-in]
  (let [control (ControlString/of format-in)]
    (fn [writer & args]
      (apply cl-format writer control args))))

(defmacro formatter
  "Returns a function of a writer and arguments that does what cl-format does with format-in,
  which is parsed only once."
  [format-in]
  `(#'format-function ~format-in))

(defmacro formatter-out
  "Like formatter, but the function takes only the arguments and prints to *out*; for use in dispatch functions."
  [format-in]
  `(partial (formatter ~format-in) true))
