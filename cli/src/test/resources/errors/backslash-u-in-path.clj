(def folder "C:\users")
