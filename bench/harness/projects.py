"""Generated projects of many namespaces, cached and cold."""

from .peer import clojure, compile_with_clojure
from .processes import BENCH, CRESS, compare, empty_cache, run, wait_for_archive
from .tables import Row, Table


def make_project(namespaces: int) -> str:
    run([str(BENCH / "make-project"), f"project{namespaces}", "--namespaces", str(namespaces)])
    return f"project{namespaces}/src"


def project(rounds: int) -> None:
    table = Table("project")
    sources = make_project(100)
    ours = [CRESS, "run", "-cp", sources, "-m", "app.main"]
    from_source = [*clojure(sources), "-m", "app.main"]
    compile_with_clojure("app.main", sources, "project100/classes")
    wait_for_archive(ours)
    compare(table, "100 namespaces cached, against source", from_source, ours, rounds)
    compare(table, "100 namespaces cached, against AOT", [*clojure("project100/classes"), "-m", "app.main"], ours, rounds * 2)
    compare(table, "100 namespaces, empty cache", from_source, ours, rounds, empty_cache)


def scaling(rounds: int) -> None:
    table = Table("scaling")
    for namespaces in (50, 100, 250, 500):
        command = [CRESS, "run", "-cp", make_project(namespaces), "-m", "app.main"]
        times = []
        for _ in range(rounds):
            empty_cache()
            times.append(run(command).millis)
        table.add(Row(f"{namespaces} namespaces, empty cache", [], times))
