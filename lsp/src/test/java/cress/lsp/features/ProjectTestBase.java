package cress.lsp.features;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a project whose namespace {@code a} has the kinds of macro that libraries have. */
abstract class ProjectTestBase {
    static final String MACROS = """
            (ns a (:require [clojure.walk :as walk]))
            (defn helper "Adds one.\n  Always." ([x] (inc x)) ([x y & more] (apply + x y more)))
            (defmacro defthing [name value] `(def ~(vary-meta name assoc :thing true) (helper ~value)))
            (defmacro defpair [name] `(do (def ~name 1) (def ~(symbol (str name "-twin")) 2)))
            (defmacro with [[name value] & body] `(let [~name ~value] ~@body))
            (defmacro keyed [[name] m & body] `(let [~name (get ~m ~(keyword name))] ~@body))
            (defmacro anaphoric [value & body] `(let [~'it ~value] ~@body))
            (defmacro call-built [] (list (symbol (str "hid" "den"))))
            (defmacro rebuilt [& body] (read-string (pr-str (cons 'do body))))
            (defprotocol Shape (area [shape]))
            """;

    EditedProject project;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        project = new EditedProject(folder.toRealPath());
        project.save("a", MACROS);
    }

    @AfterEach
    void close() {
        project.close();
    }

    static String b(String forms) {
        return "(ns b (:require [a :as m]))\n" + forms;
    }
}
