package clojure;

import cress.compiler.aot.ClojureMain;

/** The class that build tools and scripts name to start Clojure, as in {@code java -cp app.jar clojure.main -m my.app}. */
public final class main {
    private main() {}

    public static void main(String[] args) throws Exception {
        ClojureMain.main(args);
    }
}
