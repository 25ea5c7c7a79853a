(when-let)
