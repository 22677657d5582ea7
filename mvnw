#!/bin/sh
# Runs the installed Maven (3.8 or newer), or else the version in .mvn/maven.version, fetched from $MVNW_REPOURL.
set -eu
root=$(cd "$(dirname "$0")" && pwd)

if command -v mvn >/dev/null 2>&1; then
  case $(mvn --batch-mode --version 2>/dev/null) in
    *"Apache Maven "[12].* | *"Apache Maven 3."[0-7].*) ;;
    *) exec mvn "$@" ;;
  esac
fi

version=$(cat "$root/.mvn/maven.version")
cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper
maven=$cache/apache-maven-$version
if [ ! -x "$maven/bin/mvn" ]; then
  if [ -z "${MVNW_REPOURL:-}" ]; then
    echo "mvnw: install Maven 3.8 or newer, or set MVNW_REPOURL to a Maven repository to fetch $version from." >&2
    exit 1
  fi
  mkdir -p "$cache"
  scratch=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  curl -fsSL -o "$scratch/maven.tar.gz" \
    "${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/apache-maven-$version-bin.tar.gz"
  tar -xzf "$scratch/maven.tar.gz" -C "$scratch"
  mv "$scratch/apache-maven-$version" "$maven"
fi
"$maven/bin/mvn" "$@"
