# The part of bin/cress that learns a project's JVM options and archive, from the record of an earlier run or else from a
# helper. The shell can only compare time stamps, so the JVM checks a record again, and starts another if it no longer fits.
# shellcheck shell=sh disable=SC2034,SC2154,SC3013 # The variables are the launcher's.
#
# A record has these lines:
#   the key
#   the id of the project's class-data archive, which need not exist
#   "list" if the JVM is to list the classes that it loads
#   "manifest PATH" for each file that it was worked out from
#   "option OPTION" and then OPTION alone, for each JVM option; twice, lest damage keep the JVM from starting
#   "end"

cress_newline='
'

# Sets cress_found, cress_list and cress_project_options, which has one option a line.
cress_read_record() {
  IFS= read -r cress_line && [ "$cress_line" = "$cress_key" ] && read -r cress_found && read -r cress_list || return
  cress_project_options=
  while IFS= read -r cress_line; do
    case $cress_line in
      end) return ;;
      'manifest '*) ! [ "${cress_line#* }" -nt "$cress_record" ] || return ;;
      *)
        IFS= read -r cress_word && [ "$cress_line" = "option $cress_word" ] || return
        cress_project_options=$cress_project_options$cress_word$cress_newline
        ;;
    esac
  done
  return 1
}

# Sets cress_jars, with which the archive was made, and cress_contents, by which the JVM checks it.
cress_read_description() {
  IFS= read -r cress_jars && IFS= read -r cress_contents &&
    IFS= read -r cress_line && [ "$cress_line" = "$cress_jars" ] &&
    IFS= read -r cress_line && [ "$cress_line" = "$cress_contents" ]
}

cress_find_record() {
  if [ -n "${CRESS_CACHE_DIR-}" ]; then
    cress_cache=$CRESS_CACHE_DIR
  elif [ -n "${CLJ_CACHE-}" ]; then
    cress_cache=$CLJ_CACHE/cress
  elif [ -n "${XDG_CACHE_HOME-}" ]; then
    cress_cache=$XDG_CACHE_HOME/cress
  elif [ -d /System/Library/CoreServices ]; then
    cress_cache=${HOME-}/Library/Caches/cress
  else
    cress_cache=${HOME-}/.cache/cress
  fi
  cress_folder=$cress_cache/launch$PWD
  cress_key="$cress_key ${cress_data##*/}"
  for cress_record in "$cress_folder"/*.launch; do
    [ -z "$cress_uncached" ] && [ -r "$cress_record" ] && cress_read_record <"$cress_record" && return
  done
  cress_asks=${cress_asks:+always}
  cress_found=
  cress_project_options=
  # A project that has libraries is likely to be worth an archive, and its first run shows which classes belong in it.
  cress_list=
  case $cress_key in
    *.jar* | *'*'* | *-Sdeps*) cress_list=list ;;
    *) if [ -f deps.edn ] || [ -f project.clj ]; then cress_list=list; fi ;;
  esac
}

cress_find_record
cress_choose_options
# An agent or a port cannot be had twice, so with one no JVM is started on the strength of a record.
if [ "$cress_asks" = always ] || [ -n "$cress_exclusive" ]; then
  . "$cress_home/libexec/helper.sh"
  cress_ask_helper "$@"
  cress_choose_options
fi

# A crashing JVM could not withdraw an archive whose path has one of these characters.
if [ "$cress_cache" != "${cress_cache#*[\;%\']}" ] || [ -n "$cress_uncached" ] || [ -z "$cress_archive" ] ||
  [ -f "$cress_data/jar-is-descriptor-7" ]; then
  [ "$cress_archives" = none ] || cress_archives=own
fi
cress_project_archive=$cress_cache/archives/$cress_found
if [ "$cress_archives" != all ]; then
  cress_list=
elif [ -n "${CRESS_REHEARSAL-}" ]; then
  cress_list=list
elif [ -f "$cress_project_archive.jsa" ] && [ -r "$cress_project_archive.txt" ] &&
  cress_read_description <"$cress_project_archive.txt"; then
  cress_archive=-XX:SharedArchiveFile=$cress_project_archive.jsa
  cress_proof=$cress_project_archive.txt
  cress_list=
else
  cress_jars=
  cress_contents=
fi
[ -z "$cress_list" ] || [ -d "$cress_folder" ] || (umask 077 && mkdir -p "$cress_folder" 2>/dev/null)
if [ -n "$cress_list" ] && [ -w "$cress_folder" ]; then
  cress_list=$cress_folder/$$.classes
  # The option that names an AOT cache refuses to go with a class list, and this one takes the same file.
  cress_archive=-XX:SharedArchiveFile=${cress_archive#*=}
else
  cress_list=
fi
