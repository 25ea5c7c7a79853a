"""Clojure, and the libraries that both sides run."""

import os
import shutil
import sys
import zipfile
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
    """A line of the listing is an artifact, or debian:PACKAGE:JAR for a library that is not on Maven Central."""
    return [debian_jar(*line.split(":")[1:]) if line.startswith("debian:") else jars([line])[0]
            for line in listing.read_text().split()]


def debian_jar(package: str, name: str) -> str:
    """Copy the jar without its manifest, which would put Debian's Clojure on the class path of both sides."""
    installed = Path("/usr/share/java", f"{name}.jar")
    path = WORK / "peer" / f"debian-{name}.jar"
    if not installed.exists():
        sys.exit(f"{installed} is missing: install Debian's package {package}")
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        with zipfile.ZipFile(installed) as original, zipfile.ZipFile(path, "w") as copy:
            for entry in original.infolist():
                if entry.filename != "META-INF/MANIFEST.MF":
                    copy.writestr(entry, original.read(entry.filename))
    return str(path)


def clojure(*class_path: str, flags: Sequence[str] = ()) -> list[str]:
    return [JAVA, *flags, "-cp", os.pathsep.join([*jars(CLOJURE), *class_path]), "clojure.main"]


def compile_with_clojure(namespace: str, sources: str, classes: str) -> None:
    shutil.rmtree(WORK / classes, ignore_errors=True)
    (WORK / classes).mkdir(parents=True)
    run([*clojure(sources, classes), "-e", f'(binding [*compile-path* "{classes}"] (compile \'{namespace}))',
         "-e", "(shutdown-agents)"])


def with_archive(command: list[str], name: str) -> list[str]:
    """Give Clojure a class-data archive of all that the command loads."""
    run([JAVA, f"-XX:DumpLoadedClassList={name}.classes", *command[1:]])
    run([JAVA, "-Xshare:dump", f"-XX:SharedClassListFile={name}.classes", f"-XX:SharedArchiveFile={name}.jsa", *command[1:3]])
    return [JAVA, f"-XX:SharedArchiveFile={name}.jsa", *command[1:]]
