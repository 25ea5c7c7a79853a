(prinltn "hello")
