# shellcheck shell=sh
# Sets $scratch to a new folder under build/, which goes when the script ends.
scratch=build/scratch.$$
rm -rf "$scratch"
mkdir -p "$scratch" || exit 2
trap 'rm -rf "$scratch"' EXIT
trap 'exit 2' HUP INT PIPE TERM
