# What the scripts take from Debian's packages.
# shellcheck shell=bash

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

need_package() {
  command -v apt-get >/dev/null || fail "install $* with your package manager, then run this again"
  step "Installing $* with apt"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@" >/dev/null
}

# need_program PROGRAM PACKAGE
need_program() {
  PATH=$PATH:/usr/sbin command -v "$1" >/dev/null || need_package "$2"
}

# Unpacks Python 3.14 and its own libc from Debian "forky" into a folder.
# apt gets a private state there, so the system's packages stay as they are.
unpack_debian_python() {
  local dir=$1 root=$1/root mirror triplet loader deb
  need_package debian-archive-keyring
  # shellcheck disable=SC2016 # apt expands $(REPO_URI) itself
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
  [ -n "$mirror" ] || fail "no Debian mirror is set up; install Python 3.14.2 or later yourself"

  rm -rf "$dir"
  mkdir -p "$dir/lists/partial" "$dir/cache/archives/partial" "$root"
  touch "$dir/status"
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror forky main" >"$dir/sources.list"
  local apt=(apt-get -qq
    -o "Dir::Etc::sourcelist=$dir/sources.list" -o Dir::Etc::sourceparts=/dev/null
    -o "Dir::State::lists=$dir/lists" -o "Dir::State::status=$dir/status" -o "Dir::Cache=$dir/cache"
    -o Debug::NoLocking=1 -o "APT::Sandbox::User=$(id -un)")
  "${apt[@]}" update
  "${apt[@]}" install --download-only --no-install-recommends python3.14 libpython3.14-dev libstdc++6
  for deb in "$dir"/cache/archives/*.deb; do dpkg-deb -x "$deb" "$root"; done

  # patchelf comes from PyPI because Debian 12's writes a binary that crashes.
  triplet=$(uname -m)-linux-gnu
  loader=$(find "$root/usr/lib/$triplet" -maxdepth 1 -name 'ld-linux*' -print -quit)
  "$WORK/tools/bin/patchelf" --set-interpreter "$loader" --force-rpath \
    --set-rpath "$root/usr/lib/$triplet" "$root/usr/bin/python3.14"
  # pyconfig.h includes <triplet>/python3.14/pyconfig.h, which compiled packages must find.
  ln -s "../$triplet" "$root/usr/include/python3.14/$triplet"
  rm -rf "$dir/cache" "$dir/lists"
  touch "$dir/ready"
}
