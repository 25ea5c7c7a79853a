"""Clojure, and the libraries that both sides run."""

import os
import shutil
from pathlib import Path
from typing import Sequence

from .processes import JAVA, WORK, run

CLOJURE = ["clojure:1.12.7", "spec.alpha:0.5.238", "core.specs.alpha:0.4.74"]


def jars(artifacts: list[str]) -> list[str]:
    """Each artifact is [GROUP:]NAME:VERSION, the group being org.clojure unless it is given."""
    paths = []
    for artifact in artifacts:
        group, name, version = ["org.clojure", *artifact.split(":")][-3:]
        path = WORK / "peer" / f"{name}-{version}.jar"
        local = Path.home().joinpath(".m2/repository", *group.split("."), name, version, path.name)
        path.parent.mkdir(exist_ok=True)
        if not path.exists() and local.exists():
            shutil.copy(local, path)
        elif not path.exists():
            run(["mvn", "-q", "-B", "dependency:copy", f"-Dartifact={group}:{name}:{version}",
                 f"-DoutputDirectory={path.parent}"])
        paths.append(str(path))
    return paths


def listed_jars(listing: Path) -> list[str]:
    return jars(listing.read_text().split())


def clojure(*class_path: str, flags: Sequence[str] = ()) -> list[str]:
    return [JAVA, *flags, "-cp", os.pathsep.join([*jars(CLOJURE), *class_path]), "clojure.main"]


def compile_with_clojure(namespace: str, sources: str, classes: str) -> None:
    shutil.rmtree(WORK / classes, ignore_errors=True)
    (WORK / classes).mkdir(parents=True)
    run([*clojure(sources, classes), "-e", f'(binding [*compile-path* "{classes}"] (compile \'{namespace}))'])


def with_archive(command: list[str], name: str) -> list[str]:
    """Give Clojure a class-data archive of all that the command loads."""
    run([JAVA, f"-XX:DumpLoadedClassList={name}.classes", *command[1:]])
    run([JAVA, "-Xshare:dump", f"-XX:SharedClassListFile={name}.classes", f"-XX:SharedArchiveFile={name}.jsa", *command[1:3]])
    return [JAVA, f"-XX:SharedArchiveFile={name}.jsa", *command[1:]]
