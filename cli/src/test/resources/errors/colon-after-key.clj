(def user {name: "Ada"})
