#!/usr/bin/env bash
# Makes the sample's reports again with the real spotbugs-maven-plugin. Needs Java 17 and Maven.
set -euo pipefail
sample=$(cd "$(dirname "$0")" && pwd)
build=$(realpath "$(mktemp -d)")
trap 'rm -rf "$build"' EXIT

cp -r "$sample/." "$build"
rm -rf "$build"/*/target
(cd "$build" && mvn -B -q compile spotbugs:spotbugs)

for module in core web; do
  mkdir -p "$sample/$module/target"
  # Out go this machine's paths, and SpotBugs' long descriptions, which are not ours to publish.
  sed -e "s|$build|/builds/shop|g" -e "s|$HOME|/builds/home|g" "$build/$module/target/spotbugsXml.xml" |
    perl -0pe 's|<Details>.*?</Details>|<Details></Details>|gs' >"$sample/$module/target/spotbugsXml.xml"
done
