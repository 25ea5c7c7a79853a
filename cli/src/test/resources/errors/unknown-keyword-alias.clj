(println ::spec/invalid)
