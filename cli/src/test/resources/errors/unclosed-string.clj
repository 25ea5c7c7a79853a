(def greeting
  "hello)
