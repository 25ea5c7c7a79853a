# The slow work of bin/cress, which reads this file only when there is some to do.
# shellcheck shell=sh disable=SC2034,SC2154,SC3013 # The variables are the launcher's.

. "$cress_home/libexec/helper.sh"

cress_fail() {
  printf 'cress: %s\n' "$1" >&2
  exit 1
}

# Sets cress_java_version to Java's feature release, or ends with a message if that Java will not do.
cress_check_java() {
  if [ ! -x "$cress_java" ] || [ ! -f "$cress_java" ]; then
    [ -z "${JAVA_CMD-}" ] || cress_fail "JAVA_CMD is $JAVA_CMD, which is no program; Cress needs Java 17 or newer"
    [ -z "${JAVA_HOME-}" ] || cress_fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; Cress needs Java 17 or newer"
    cress_fail 'Cress needs Java 17 or newer, and found none; install one, or set JAVA_HOME'
  fi
  cress_said=$(cress_hold_options && "$cress_java" -version 2>&1 </dev/null)
  cress_java_version=$(printf '%s\n' "$cress_said" | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p')
  case $cress_java_version in
    '' | *[!0-9]*) cress_fail "Cress needs Java 17 or newer, but $cress_java does not start: $cress_said" ;;
  esac
  if [ "$cress_java_version" -lt 17 ]; then
    cress_fail "Cress needs Java 17 or newer, but $cress_java is Java $cress_java_version; install one, or set JAVA_HOME"
  fi
}

# Builds a checkout's jar. Launchers that start together take turns, and all but the first find the work done.
cress_build_jar() {
  cress_check_java
  command -v mvn >/dev/null || cress_fail 'building Cress from its sources needs Maven, and mvn is not on the PATH'
  [ -w "$cress_home" ] || cress_fail "cress.jar is missing or out of date, and $cress_home is not writable"
  (
    cd "$cress_home" || exit 1
    # The lock is a link to the id of the process that holds it, so that a killed build does not block later ones.
    until ln -s "$$" .build-lock 2>/dev/null; do
      if holder=$(readlink .build-lock); then
        if kill -0 "$holder" 2>/dev/null; then sleep 1; else rm -f .build-lock; fi
      elif [ ! -h .build-lock ]; then
        ln -s "$$" .build-lock || exit 1
        break
      fi
    done
    trap 'rm -f .build-lock' EXIT
    trap 'exit 1' HUP INT TERM
    cress_jar_is_current && exit
    echo 'cress: building from the sources, which takes a minute or so' >&2
    cress_keep_properties
    cress_hold_options
    export MAVEN_OPTS="$cress_properties${MAVEN_OPTS-}"
    log=$(mvn --batch-mode --quiet -Dquick --projects cli --also-make clean package 2>&1 </dev/null) && exit
    rm -f "$cress_jar"
    printf '%s\n' "$log" >&2
    exit 1
  ) || cress_fail 'the build failed'
}

# Makes the class-data folder for this Java and jar, and sets cress_data to it. Where that cannot be done, Cress
# only starts more slowly.
cress_prepare_class_data() {
  cress_check_java
  [ -f "$cress_jar" ] || cress_fail "$cress_jar is missing; unpack the release again"
  cress_data=$cress_data_root/none
  cress_new=$({ mkdir -p "$cress_data_root" && mktemp -d "$cress_data_root/.XXXXXXXX"; } 2>/dev/null) || return 0
  [ ! -t 2 ] || echo "cress: preparing to start quickly on Java $cress_java_version; this is done once" >&2
  (
    trap 'rm -rf "$cress_new"' EXIT
    trap 'exit 1' HUP INT TERM
    for old in "$cress_data_root"/*; do
      cress_is_of_use "$old" || rm -rf "$old"
    done
    cress_remember java "$cress_java" && cress_remember jar "$cress_jar" || exit
    # A JVM that cannot make an archive leaves the folder without one, so that it is not asked again.
    cress_hold_options
    "$cress_java" -XX:TieredStopAtLevel=1 -cp "$(readlink "$cress_new/jar")" cress.cli.launch.OwnArchive "$cress_new" \
      "$cress_layout" >"$cress_new/log" 2>&1 </dev/null
    : >"$cress_new/sound-$cress_build$cress_layout"
    chmod -R go+rX "$cress_new"
    mv "$cress_new" "$cress_data_root/java$cress_java_version-${cress_new##*.}"
  ) 2>/dev/null
  cress_find_class_data_in "$cress_data_root" || cress_data=$cress_data_root/none
}

# The folder may be another installation's.
cress_is_of_use() {
  set -- "$1" "$1/sound-$cress_build"*
  cress_is_unchanged "$1/java" "$1/java" && cress_is_unchanged "$1/jar" "$1/jar" &&
    { [ -f "$2" ] || ! [ "$1/jar" -ef "$cress_jar" ]; }
}

cress_remember() {
  ln -s "$(cd -P "${2%/*}" && pwd)/${2##*/}" "$cress_new/$1" && touch -r "$2" "$cress_new/$1.time"
}
