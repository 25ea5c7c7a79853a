# The part of bin/cress that makes its own JVM options give way to the user's. It is read only when there are any.
# shellcheck shell=sh disable=SC2034,SC2154 # The variables are the launcher's.

# Adds the content of the files that the options name, and of those that these name.
cress_add_option_files() {
  for cress_word do
    cress_word=${cress_word#[\"\']}
    cress_word=${cress_word%[\"\']}
    case $cress_word in
      @*) cress_word=${cress_word#@} ;;
      -XX:VMOptionsFile=* | -XX:Flags=*) cress_word=${cress_word#*=} ;;
      *) continue ;;
    esac
    case " $cress_read " in
      *" $cress_word "*) continue ;;
    esac
    cress_read="$cress_read $cress_word"
    cress_line=$(sed 's/#.*//' <"$cress_word") 2>/dev/null || continue
    cress_user_options="$cress_user_options $cress_line"
    # shellcheck disable=SC2086 # It is a list of options.
    cress_add_option_files $cress_line
  done
}

set -f
cress_read='' cress_headers='' cress_pointers=''
# shellcheck disable=SC2086 # It is a list of options.
cress_add_option_files $cress_user_options

for cress_word in $cress_user_options; do
  case $cress_word in
    # The JVM refuses to start with two archives.
    *-Xshare* | *SharedArchiveFile* | *ArchiveClassesAtExit* | *DumpLoadedClassList* | *-XX:AOT*) cress_archives=none ;;
    # These change how the project's classes are found or defined, which an archive of them would bypass.
    *-javaagent* | *-agentlib* | *-agentpath* | *-Xrun* | *-Xbootclasspath* | *--patch-module* | *-Djdk.util.jar.* | \
      *-Djava.system.class.loader* | *-Djava.security.manager*)
      [ "$cress_archives" = none ] || cress_archives=own
      ;;
    *-Xlog* | *-verbose* | *PrintGC*)
      cress_quiet='-Xlog:cds*=off'
      # An older JVM refuses this tag.
      [ ! -f "${cress_data-}/cress.aot" ] || cress_quiet='-Xlog:cds*=off,aot*=off'
      ;;
    *-XX:*Tier* | *-XX:*Compil* | *JVMCI*) cress_jit= ;;
    *TransparentHugePages* | *UseLargePages*) cress_pages= ;;
    *-Xm[nsx]* | *HeapSize* | *NewSize* | *-XX:*RAM* | *AggressiveHeap*) cress_heap= ;;
    *OmitStackTraceInFastThrow*) cress_traces= ;;
    *-Xss* | *ThreadStackSize*) cress_stack= ;;
    *-Dfile.encoding=*) cress_encoding= ;;
  esac
  case $cress_word in
    *-javaagent* | *-agentlib* | *-agentpath* | *-Xrun* | *-Dcom.sun.management.* | *StartFlightRecording* | \
      *AlwaysPreTouch*)
      cress_exclusive=true
      ;;
  esac
  case $cress_word in
    *+UseCompactObjectHeaders*) cress_headers=+compact ;;
    *-UseCompactObjectHeaders*) cress_headers= ;;
    *-UseCompressedOops* | *+UseZGC* | -Xmx3[2-9][gG] | -Xmx[4-9][0-9][gG] | -Xmx[1-9][0-9][0-9][gG]) cress_pointers=+wide ;;
  esac
done
set +f

cress_layout=$cress_headers$cress_pointers
[ -z "$cress_layout" ] || [ "$cress_archives" = none ] || cress_archives=own
