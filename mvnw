#!/bin/sh
# Runs the installed Maven. If there is none, or it is too old for the goal, fetches one: from
# MVNW_REPOURL, or else from the repository that the installed one is set up to use.
set -eu

fail() {
  printf '%s\n' "$@" >&2
  exit 1
}

has() {
  command -v "$1" >/dev/null 2>&1
}

# quarkus:dev refuses a Maven before 3.9, which Debian 12 and Ubuntu 24.04 still ship.
too_old_for() {
  case " $*" in
    *" quarkus:"*) "$installed" -B -v 2>/dev/null | grep -q 'Apache Maven 3\.[0-8]\.' ;;
    *) false ;;
  esac
}

installed=$(command -v mvn || true)
if [ -n "${MAVEN_HOME:-}" ] && [ -x "$MAVEN_HOME/bin/mvn" ]; then
  installed=$MAVEN_HOME/bin/mvn
fi
if [ -n "$installed" ] && ! too_old_for "$@"; then
  exec "$installed" "$@"
fi

properties=$(dirname "$0")/.mvn/wrapper.properties
version=$(sed -n 's/^version=//p' "$properties")
expected=$(sed -n 's/^sha256=//p' "$properties")
cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper
maven=apache-maven-$version
archive=$maven-bin.tar.gz

download() {
  # The URL may hold a password, so it is not printed.
  echo "Fetching Maven $version from MVNW_REPOURL" >&2
  url=${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/$archive
  if has curl; then
    curl -fsSL -o "$archive" "$url"
  elif has wget; then
    wget -q -O "$archive" "$url"
  else
    fail "Fetching Maven needs curl or wget."
  fi || fail "Could not fetch Maven $version. MVNW_REPOURL must be the root of a Maven repository."
}

download_with_old_maven() {
  echo "Fetching Maven $version, because the installed one is too old for Quarkus" >&2
  "$installed" -B -q dependency:copy -DoutputDirectory=. \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" >&2 ||
    fail "Could not fetch Maven $version. Install Maven 3.9 or later, or set MVNW_REPOURL."
}

fetch() (
  mkdir -p "$cache"
  draft=$(mktemp -d "$cache/draft.XXXXXX")
  trap 'rm -rf "$draft"' EXIT
  trap 'exit 1' INT TERM
  cd "$draft"
  if [ -n "${MVNW_REPOURL:-}" ]; then download; else download_with_old_maven; fi

  if has sha256sum; then
    actual=$(sha256sum "$archive")
  else
    actual=$(shasum -a 256 "$archive")
  fi
  [ "${actual%% *}" = "$expected" ] ||
    fail "The fetched Maven does not have the checksum in $properties, so it was not run."

  # Moved in whole, so that an interrupted fetch leaves nothing that looks finished.
  tar -xzf "$archive"
  mv "$maven" .. 2>/dev/null || [ -x "../$maven/bin/mvn" ] || fail "Delete $cache/$maven and try again."
)

if [ ! -x "$cache/$maven/bin/mvn" ]; then
  [ -n "$installed${MVNW_REPOURL:-}" ] || fail \
    "Maven is not installed. Do one of these:" \
    "  - install it: apt install maven, dnf install maven, or brew install maven" \
    "  - set MVNW_REPOURL to the URL of a Maven repository, and mvnw will fetch Maven $version from it"
  fetch
fi
exec "$cache/$maven/bin/mvn" "$@"
