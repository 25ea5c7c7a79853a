(throw (ex-info "too much" {:numbers (range)}))
