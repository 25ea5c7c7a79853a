package cress.build;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.Outcome;
import cress.testing.Workspace;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompileMainTest {
    private static Outcome java(Workspace files, List<String> folders, String... program) {
        String classPath =
                String.join(File.pathSeparator, folders) + File.pathSeparator + System.getProperty("java.class.path");
        List<String> arguments = new ArrayList<>(List.of("-cp", classPath));
        arguments.addAll(List.of(program));
        return files.java(arguments.toArray(String[]::new));
    }

    @Test
    void aModuleUsesCompiledLibrariesAsTheyAreAndCompilesTheOthers(@TempDir Path folder) {
        Workspace files = new Workspace(folder);
        String compiler = CompileMain.class.getName();
        files.write("base/money.clj", """
                (ns money)
                (defprotocol Priced (cents [this]))
                (defrecord Coin [n] Priced (cents [_] n))
                (defmacro twice [x] `(* 2 ~x))""");
        files.write("plain/words.clj", "(ns words) (defn shout [x] (str x \"!\"))");
        files.write("app/shop.clj", """
                (ns shop (:require money words))
                (defrecord Note [] money/Priced (cents [_] 500))
                (defn -main []
                  (println (words/shout (money/twice (+ (money/cents (->Note)) (money/cents (money/->Coin 5)))))))""");

        java(files, List.of("base-classes"), compiler, "base", "base-classes").assertPrinted("");
        java(files, List.of("base-classes", "plain"), compiler, "app", "app-classes")
                .assertPrinted("");

        assertFalse(Files.exists(files.path("app-classes/money")));
        assertTrue(Files.exists(files.path("app-classes/words$$image.class")));
        java(files, List.of("app-classes", "base-classes"), "shop").assertPrinted("1010!\n");
    }
}
