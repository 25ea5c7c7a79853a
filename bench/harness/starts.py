"""How long a script, and an application on many libraries, take from start to end."""

import os
import shutil
import zipfile
from pathlib import Path

from .peer import CLOJURE, clojure, compile_with_clojure, jars, listed_jars, with_archive
from .processes import BENCH, CRESS, JAVA, JDK, WORK, compare, run, wait_for_archive, write
from .tables import Table


def startup(rounds: int) -> None:
    table = Table("startup")
    rounds *= 5
    script = write("hello.clj", '(println "hello")\n')
    compare(table, "cached one-line script", [*clojure(), script], [CRESS, script], rounds)
    archived = with_archive([*clojure(), script], "clojure")
    compare(table, "the same, Clojure given an archive", archived, [CRESS, script], rounds)
    call = "(defn square [x] (* x x)) (square 12)"
    compare(table, "eval --no-cache", [*clojure(), "-e", call], [CRESS, "eval", "--no-cache", call], rounds)

    write("hello/src/hello.clj", '(ns hello (:gen-class))\n(defn -main [] (println "hello"))\n')
    run([CRESS, "jar", "-cp", "hello/src", "-m", "hello", "-o", "hello/cress.jar"])
    compile_with_clojure("hello", "hello/src", "hello/classes")
    with zipfile.ZipFile(WORK / "hello/clojure.jar", "w") as jar:
        class_path = "\n  ".join("../peer/" + Path(path).name for path in jars(CLOJURE))
        jar.writestr("META-INF/MANIFEST.MF", f"Main-Class: hello\nClass-Path: {class_path}\n")
        for file in (WORK / "hello/classes").iterdir():
            jar.write(file, file.name)
    compare(table, "java -jar hello, against AOT", [JAVA, "-jar", "hello/clojure.jar"],
            [JAVA, "-jar", "hello/cress.jar"], rounds)

    source = write("java/Hello.java", 'class Hello { public static void main(String[] a) { System.out.println("hello"); } }')
    run([str(JDK / "javac"), source])
    compare(table, "cached script, against a Java hello", [JAVA, "-cp", "java", "Hello"], [CRESS, script], rounds)


def copy_application() -> list[str]:
    """Put the application's sources where they can be edited, and return its libraries."""
    shutil.copytree(BENCH / "application" / "src", WORK / "application" / "src", dirs_exist_ok=True)
    return listed_jars(BENCH / "application" / "artifacts.txt")


def application(rounds: int) -> None:
    table = Table("application")
    libraries = os.pathsep.join(copy_application())
    sources = os.pathsep.join(["application/src", libraries])
    compile_with_clojure("orders.main", sources, "application/classes")
    shutil.make_archive(str(WORK / "application/classes"), "zip", WORK / "application/classes")
    peer = [*clojure("application/classes.zip", libraries), "-m", "orders.main"]
    ours = [CRESS, "run", "-cp", sources, "-m", "orders.main"]
    wait_for_archive(ours)
    compare(table, "application cached, against AOT", peer, ours, rounds)
    compare(table, "application cached, against AOT, archived", with_archive(peer, "application/clojure"), ours, rounds)

    def edit() -> None:
        with open(WORK / "application/src/orders/main.clj", "a") as main_file:
            main_file.write(";\n")

    compare(table, "application after an edit, against AOT", peer, ours, rounds, edit)
    run([CRESS, "jar", "-cp", sources, "-m", "orders.main", "-o", "application/cress.jar"])
    compare(table, "java -jar application, against AOT", peer, [JAVA, "-jar", "application/cress.jar"], rounds)
    run([CRESS, "prepare", "--run", "60", "application/cress.jar"])
    prepared = [JAVA, "-XX:SharedArchiveFile=application/cress.jsa", "-jar", "application/cress.jar"]
    compare(table, "java -jar application, prepared, against AOT", peer, prepared, rounds)
