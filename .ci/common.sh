# What .ci/packages and .ci/compatibility share: a scratch folder outside the checkout, and ways to build and check in it.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
version=$(sed -n 's:.*<Version>\(.*\)</Version>.*:\1:p' "$root/Directory.Build.props")
libraries=(MixinRouting MixinRouting.IO MixinRouting.Testing)
cp "$root/global.json" "$work"

step() { echo "== [${SECONDS} s] $*"; }
fail() { echo "$*" >&2; exit 1; }

# The packages under test stay out of the machine's cache, where they would hide later builds of the same version.
isolated() { NUGET_PACKAGES="$work/cache" "$@"; }

# package NAME [VERSION]
package() { echo "<PackageReference Include=\"$1\" Version=\"${2:-$version}\" />"; }

# expect TEXT COMMAND...
expect() {
  local actual
  actual=$("${@:2}")
  [[ $actual == "$1" ]] || fail "${*:2} printed"$'\n'"$actual"$'\n'"in place of"$'\n'"$1"
}

# new_project NAME REFERENCES [FOLDER WITH THE CODE]
new_project() {
  mkdir "$work/$1"
  cp "$root/.ci/${3:-consumer}"/*.cs "$work/$1"
  sed '/<ItemGroup>/r /dev/stdin' "$root/.ci/consumer/Consumer.csproj" <<<"$2" >"$work/$1/Consumer.csproj"
}
