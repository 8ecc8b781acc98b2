# Sourced by the launchers, after java.sh, with lib and libexec set to their folders. Starts the command.

# In the C locale Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

terminal=false
[ -t 2 ] && [ "${TERM:-dumb}" != dumb ] && terminal=true

# Java refuses to start with two collectors.
collector=-XX:+UseParallelGC
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
*-XX:+Use*GC*) collector= ;;
esac

# JAVA_OPTS is split into words, but not expanded as file names.
set -f
# shellcheck disable=SC2086
exec "$java" "@$libexec/jvm.options" $collector -Dtrendsweep.terminal=$terminal ${JAVA_OPTS:-} \
    -jar "$lib/trendsweep.jar" "$@"
