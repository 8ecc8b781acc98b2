# Sourced by the launchers, after java.sh, with lib and libexec set to their folders. Starts the command.
# bin/trendsweep.cmd does the same on Windows.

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

# On two or three cores Java has one optimising compiler, and a core would idle while threads wait for it.
compilers=
case $(getconf _NPROCESSORS_ONLN 2>/dev/null) in
2 | 3) compilers=-XX:CICompilerCount=3 ;;
esac

start() {
    [ "$java_version" -ge 25 ] && set -- "@$libexec/jit.options" $compilers "$@"
    exec "$java" "@$libexec/jvm.options" "$@"
}

# An archive of the loaded classes takes a fifth off a short run, and lets arrays start on cache lines at no cost
# (Java's own archive is for the usual alignment). It is made once for each Java, if lib can be written.
# Java ignores one that does not fit, and an empty one marks that making it failed.
aligned=-XX:ObjectAlignmentInBytes=64
classes=$lib/classes-${java_home##*/}-$java_release.jsa
for jar in "$lib"/trendsweep*.jar; do
    [ "$jar" -nt "$classes" ] && rm -f "$classes" 2>/dev/null
done
if [ -n "$java_release" ] && [ ! -e "$classes" ] && [ -w "$lib" ] && scratch=$(mktemp -d "$lib/.scratch.XXXXXX" 2>/dev/null); then
    trap 'rm -rf "$scratch"; exit 130' HUP INT TERM
    {
        (start "-XX:DumpLoadedClassList=$scratch/list" -jar "$lib/trendsweep.jar" demo --out "$scratch/out")
        (start $aligned -Xshare:dump "-XX:SharedClassListFile=$scratch/list" "-XX:SharedArchiveFile=$scratch/classes" \
            -cp "$lib/trendsweep.jar") || : >"$scratch/classes"
    } </dev/null >/dev/null 2>&1
    mv -f "$scratch/classes" "$classes"
    rm -rf "$scratch"
    trap - HUP INT TERM
fi

# JAVA_OPTS is split into words, but not expanded as file names.
set -f
if [ -s "$classes" ]; then
    set -- $aligned "-XX:SharedArchiveFile=$classes" ${JAVA_OPTS:-} -jar "$lib/trendsweep.jar" "$@"
else
    set -- ${JAVA_OPTS:-} -jar "$lib/trendsweep.jar" "$@"
fi
start $collector -Dtrendsweep.terminal=$terminal "$@"
