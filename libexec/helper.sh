# The part of bin/cress that starts helpers: the JVMs that resolve, watch or build, and run none of the program. They get
# the user's properties, as of a proxy or a trust store, and no other option.
# shellcheck shell=sh disable=SC2034,SC2154 # The variables are the launcher's.

cress_newline='
'

# Every JVM reads these variables. A helper gives them back to a program that it starts.
cress_hold_options() {
  export CRESS_HELD_JAVA_TOOL_OPTIONS="${JAVA_TOOL_OPTIONS-}" CRESS_HELD_JDK_JAVA_OPTIONS="${JDK_JAVA_OPTIONS-}" \
    CRESS_HELD__JAVA_OPTIONS="${_JAVA_OPTIONS-}"
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
}

# HelperJvm.java has the same list.
cress_keep_property() {
  case $1 in
    -Dcom.sun.management.* | -Dclojure.* | -Djava.util.logging.* | -Djava.system.class.loader=* | \
      -Djava.security.manager* | -Dcress.launch.*) ;;
    -D*) cress_properties=$cress_properties$1$cress_newline ;;
  esac
}

# Adds a word to cress_option without its quotes. Leaves in cress_quote the one that is still open.
cress_unquote() {
  cress_rest=$1
  while [ -n "$cress_rest" ]; do
    cress_line=${cress_rest%%[\"\']*}
    cress_option=$cress_option$cress_line
    cress_rest=${cress_rest#"$cress_line"}
    cress_line=${cress_rest%"${cress_rest#?}"}
    cress_rest=${cress_rest#?}
    case $cress_quote in
      '') cress_quote=$cress_line ;;
      "$cress_line") cress_quote= ;;
      *) cress_option=$cress_option$cress_line ;;
    esac
  done
}

# Sets cress_properties, one to a line, from the environment, the files that it names, and the -J among the arguments.
cress_keep_properties() {
  cress_properties='' cress_option='' cress_quote=''
  cress_user_options="${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${JAVA_OPTS-} ${CRESS_JAVA_OPTS-} ${_JAVA_OPTIONS-}"
  . "$cress_home/libexec/options.sh"
  set -f
  for cress_word in $cress_user_options; do
    cress_unquote "${cress_quote:+ }$cress_word"
    if [ -z "$cress_quote" ]; then
      cress_keep_property "$cress_option"
      cress_option=
    fi
  done
  set +f
  for cress_word do
    case $cress_word in
      -J*) cress_keep_property "${cress_word#-J}" ;;
    esac
  done
}

# Replaces this shell with a helper. Its role is "planner", which stops short of the program, or "command".
cress_become_helper() {
  cress_role=$1
  shift
  cress_keep_properties "$@"
  cress_hold_options
  set -f
  # shellcheck disable=SC2086 # Each unquoted variable is a list of options.
  set -- ${CLJ_JVM_OPTS-} "-Dcress.launch.role=$cress_role" "-Dcress.launcher=$cress_script" \
    "-Dcress.launch.key=$cress_key" "-Dcress.launch.folder=${cress_folder-}" -cp "$cress_jar" cress.cli.Main "$@"
  IFS=$cress_newline
  # shellcheck disable=SC2086
  exec "$cress_java" ${cress_archive:+"$cress_archive"} -Xlog:disable -XX:TieredStopAtLevel=1 -Xss2m \
    -Dfile.encoding=UTF-8 $cress_properties "$@"
}

# Has a helper run the command up to the start of the program, and sets cress_found and cress_project_options from its
# answer. A command that has no program, or fails, is done with that. Planner.java gives the form of the answer.
cress_ask_helper() {
  cress_answer=$(
    (cress_become_helper planner "$@") </dev/null
    echo "/$?"
  )
  cress_status=${cress_answer##*/}
  cress_answer=${cress_answer%/*}
  case $cress_status:$cress_answer in
    3:*"cress: hand over$cress_newline") cress_become_helper command "$@" ;;
    3:*"cress: run "*)
      cress_answer=${cress_answer#*"cress: run "}
      cress_found=${cress_answer%%"$cress_newline"*}
      cress_project_options=${cress_answer#*"$cress_newline"}
      cress_planned=true
      ;;
    *)
      printf '%s' "$cress_answer"
      exit "$cress_status"
      ;;
  esac
}
