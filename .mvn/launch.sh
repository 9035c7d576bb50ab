#!/bin/sh
# What ./assay and ./courier share. Usage: launch.sh CHECKOUT PROGRAM [ARGUMENT...]
#
# A program runs from a private copy of its jar, in .launch/PROGRAM-CHECKSUM/, where the checksum is that of its
# sources. No build writes to a copy that is in use, so none disturbs a running server.
set -eu
root=$1
program=$2
shift 2

case $program in
  assay)
    module=server
    modules='domain ports adapters-pki adapters-yaml adapters-persistence adapters-http courier-cli server'
    warm_up='check --policy policy.yaml request.csr'
    ;;
  courier)
    module=courier-cli
    modules='domain ports adapters-pki adapters-yaml courier-cli'
    warm_up='-v -c config.yaml'
    ;;
esac
jar=$root/$module/target/$program.jar

say() { printf '%s: %s\n' "$program" "$*" >&2; }
fail() { say "$@"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

need() {
  have "$1" || fail "$2 was not found. Install it with one of these, then run this command again:
  sudo apt-get install $3
  sudo dnf install $4
  brew install $5"
}

need_jdk() {
  if [ -n "${JAVA_HOME:-}" ] && [ ! -x "$JAVA_HOME/bin/$1" ]; then
    fail "JAVA_HOME is $JAVA_HOME, which has no bin/$1. Point it at a JDK of version 17 or later, or unset it."
  fi
  need "${JAVA_HOME:+$JAVA_HOME/bin/}$1" "$1 (a JDK of version 17 or later)" default-jdk-headless java-21-openjdk-devel openjdk
}

# Runs find over everything that goes into the jar.
find_sources() (
  cd "$root"
  for each in $modules; do
    [ ! -d "$each/src/main" ] || set -- "$each/src/main" "$@"
    set -- "$each/pom.xml" "$@"
  done
  find pom.xml "$@"
)

# Waits until no other launcher is building. The turn ends with the calling subshell.
take_turn() {
  lock=$root/.launch/lock
  waiting='waiting for another build to finish'
  if have flock; then
    exec 9>"$lock"
    flock -n 9 || { say "$waiting"; flock 9; }
    return
  fi
  until ln -s "$$" "$lock.pid" 2>/dev/null; do
    [ -z "$waiting" ] || say "$waiting"
    waiting=
    sleep 1
    if holder=$(readlink "$lock.pid") && ! kill -0 "$holder" 2>/dev/null; then rm -f "$lock.pid"; fi
  done
  trap 'rm -f "$lock.pid"' EXIT
}

build() {
  need_jdk javac
  need mvn 'mvn (Maven 3.8 or later)' maven maven maven
  say 'building; the first time, this also downloads the libraries'
  (cd "$root" && mvn -q -B -Dquick -Dmaven.test.skip=true -pl "$module" -am package) >&2 ||
    fail "the build failed; Maven's messages are above"
}

# Fails when the jar does not start, as when another build was writing it.
copy_jar() {
  rm -rf "$copy" && mkdir "$copy" && cp "$jar" "$copy/$program.jar" &&
    "$java" -XX:TieredStopAtLevel=1 -jar "$copy/$program.jar" --version >"$copy/version" 2>&1
}

# The archive only speeds up the start, so a Java that cannot write one runs without it.
archive_classes() (
  cp -R "$root/.mvn/warm-up" "$copy/warm-up"
  cd "$copy/warm-up"
  # shellcheck disable=SC2086
  "$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "-XX:ArchiveClassesAtExit=$copy/classes.jsa" \
    -jar "$copy/$program.jar" $warm_up >/dev/null 2>&1 || true
)

# Removes the copies that no process names on its command line. Where processes cannot be listed, all stay.
prune() {
  if [ -r /proc/self/cmdline ]; then
    running=$(cat /proc/[0-9]*/cmdline 2>/dev/null | tr '\0' ' ')
  else
    running=$(ps -A -ww -o args= 2>/dev/null) || return 0
  fi
  for old in "$root/.launch/$program"-*; do
    case "$running $copy/" in
      *"/${old##*/}/"*) ;;
      *) rm -rf "$old" ;;
    esac
  done
}

is_ready() { [ -f "$copy/ready" ] && [ -f "$jar" ]; }

prepare() (
  if ! mkdir -p "$root/.launch" 2>/dev/null || [ ! -w "$root/.launch" ]; then
    fail "it must be built, but $root/.launch cannot be written; run this once as the owner of the checkout"
  fi
  take_turn
  if is_ready; then return; fi
  if [ -f "$copy/ready" ]; then
    # Only the jar in target/ is gone. The copy is of the same sources, and may be in use.
    build
    return
  fi
  if [ ! -f "$jar" ] || [ -n "$(find_sources -newer "$jar")" ] || ! copy_jar; then
    build
    copy_jar || fail "the jar that was built does not start: $(cat "$copy/version")"
  fi
  archive_classes
  : >"$copy/ready"
  prune
)

need_jdk java
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
checksum=$(find_sources -type f -exec cksum {} + | LC_ALL=C sort | cksum)
copy=$root/.launch/$program-${checksum%% *}
is_ready || prepare </dev/null

launcher=$root/$program
run_jar=$copy/$program.jar
archive=$copy/classes.jsa
. "$root/.mvn/run-java.sh"
