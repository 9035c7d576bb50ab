# Sourced last by every launcher, in the checkout and in the packages. It replaces the shell by the program.
# It needs: program, launcher (the command's own path), java, run_jar, and archive (a class-data archive, if any).

# A server earns back the cost of the optimising compiler; a command that ends in a second does not.
# With less inlining that cost is halved, so a server on few cores reaches its full speed much sooner.
case $program:${1:-} in
  assay:serve | assay:bridge) tuning='-XX:MaxInlineLevel=9 -XX:InlineSmallCode=1000 -XX:FreqInlineSize=150' ;;
  *)
    tuning='-XX:TieredStopAtLevel=1 -XX:-UsePerfData'
    case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
      *-XX:+Use*GC*) ;;
      *) tuning="$tuning -XX:+UseSerialGC" ;;
    esac
    ;;
esac

# In the C locale, as under cron, Java would lose every character of an argument or a file name that is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) if [ -n "${LC_ALL:-}" ]; then export LC_ALL=C.UTF-8; else export LC_CTYPE=C.UTF-8; fi ;;
esac

set -f -- "-D$program.launcher=$launcher" -jar "$run_jar" "$@"
# shellcheck disable=SC2086
set -- $tuning ${JAVA_OPTS:-} "$@"
[ ! -f "$archive" ] || set -- "-XX:SharedArchiveFile=$archive" "$@"
# The JVM writes its own warnings to standard output unless told otherwise, and that is where results go.
exec "$java" -XX:+DisplayVMOutputToStderr -Xlog:disable '-Xlog:all=warning,cds*=off:stderr' "$@"
