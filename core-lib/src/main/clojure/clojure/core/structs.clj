;; Struct maps, the forerunners of records.

(defn create-struct
  "Returns a struct: a list of keys that the maps made from it by struct and struct-map all have."
  [& keys]
  (cress.lang.PersistentStructMap/createSlotMap keys))

(defmacro defstruct
  "Defines name as the struct (create-struct keys...)."
  [name & keys]
  `(def ~name (create-struct ~@keys)))

(defn struct
  "Returns a map from the keys of the struct s to vals, in order. Keys beyond the last of vals map to nil."
  [s & vals]
  (cress.lang.PersistentStructMap/construct s vals))

(defn struct-map
  "Returns a map of the struct s that holds the alternating keys and values of inits, which need not be
  keys of s. Keys of s that are not given map to nil."
  [s & inits]
  (cress.lang.PersistentStructMap/create s inits))

(defn accessor
  "Returns a function that reads key, which must be a key of the struct s, from a map of that struct."
  [s key]
  (cress.lang.PersistentStructMap/getAccessor s key))
