#!/bin/sh
# Runs Maven: an installed one, else one fetched earlier, else one fetched from MVNW_REPOURL.
set -eu

fail() {
  printf '%s\n' "$@" >&2
  exit 1
}

has() {
  command -v "$1" >/dev/null 2>&1
}

if [ -n "${MAVEN_HOME:-}" ] && [ -x "$MAVEN_HOME/bin/mvn" ]; then
  exec "$MAVEN_HOME/bin/mvn" "$@"
elif has mvn; then
  exec mvn "$@"
fi

properties=$(dirname "$0")/.mvn/wrapper.properties
version=$(sed -n 's/^version=//p' "$properties")
expected=$(sed -n 's/^sha256=//p' "$properties")
cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper
maven=apache-maven-$version

fetch() (
  url=${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/$maven-bin.tar.gz
  mkdir -p "$cache"
  draft=$(mktemp -d "$cache/draft.XXXXXX")
  trap 'rm -rf "$draft"' EXIT
  trap 'exit 1' INT TERM
  cd "$draft"

  # The URL may hold a password, so it is not printed.
  echo "Fetching Maven $version from MVNW_REPOURL" >&2
  if has curl; then
    curl -fsSL -o maven.tar.gz "$url"
  elif has wget; then
    wget -q -O maven.tar.gz "$url"
  else
    fail "Fetching Maven needs curl or wget."
  fi || fail "Could not fetch Maven $version. MVNW_REPOURL must be the root of a Maven repository."

  if has sha256sum; then
    actual=$(sha256sum maven.tar.gz)
  else
    actual=$(shasum -a 256 maven.tar.gz)
  fi
  [ "${actual%% *}" = "$expected" ] ||
    fail "The fetched Maven does not have the checksum in $properties, so it was not run."

  # Moved in whole, so that an interrupted fetch leaves nothing that looks finished.
  tar -xzf maven.tar.gz
  mv "$maven" .. 2>/dev/null || [ -x "../$maven/bin/mvn" ] || fail "Delete $cache/$maven and try again."
)

if [ ! -x "$cache/$maven/bin/mvn" ]; then
  [ -n "${MVNW_REPOURL:-}" ] || fail \
    "Maven is not installed. Do one of these:" \
    "  - install it: apt install maven, dnf install maven, or brew install maven" \
    "  - set MVNW_REPOURL to the URL of a Maven repository, and mvnw will fetch Maven $version from it"
  fetch
fi
exec "$cache/$maven/bin/mvn" "$@"
