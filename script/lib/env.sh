# Set-up shared by the scripts. Everything lands in .work/, which git ignores.
# shellcheck shell=bash

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
WORK=${PRO_MONITOR_WORK:-$ROOT/.work}
UV=$WORK/tools/bin/uv
cd "$ROOT" || exit
mkdir -p "$WORK"
# Without its bytecode, Home Assistant would be compiled anew at each start.
unset PYTHONDONTWRITEBYTECODE

step() { printf '==> [%3d s] %s\n' "$SECONDS" "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }

# shellcheck source=script/lib/debian.sh
source "$ROOT/script/lib/debian.sh"

need_uv() {
  [ -x "$UV" ] && return
  step "Installing uv"
  command -v python3 >/dev/null || fail "python3 is needed to start; install it first"
  python3 -m venv "$WORK/tools" 2>/dev/null ||
    { need_package python3-venv && python3 -m venv --clear "$WORK/tools"; }
  "$WORK/tools/bin/pip" install --quiet -r requirements/tools.txt
}

# Prints the path of a Python that Home Assistant runs on.
python314() {
  local unpacked=$WORK/python3.14/root/usr/bin/python3.14 wanted='>=3.14.2,<3.15'
  if [ -e "$WORK/python3.14/ready" ]; then echo "$unpacked"; return; fi
  "$UV" python find --no-project --system "$wanted" 2>/dev/null && return
  step "Getting Python 3.14"
  if UV_HTTP_RETRIES=0 "$UV" python install --no-bin 3.14 >"$WORK/python-download.log" 2>&1; then
    "$UV" python find --no-project --system "$wanted"
  else
    step "uv could not download it; unpacking Debian's instead"
    unpack_debian_python "$WORK/python3.14" >&2
    echo "$unpacked"
  fi
}

# Prints the path of the oldest Python that the library supports.
python311() {
  need_uv
  "$UV" python find --no-project --system 3.11 2>/dev/null && return
  step "Getting Python 3.11"
  "$UV" python install --no-bin 3.11 >&2 || fail "install Python 3.11, then run this again"
  "$UV" python find --no-project --system 3.11
}

# need_env NAME [PYTHON]: makes .work/NAME match requirements/NAME.txt.
need_env() {
  local name=$1 python=${2:-} lock=requirements/$1.txt
  cmp -s "$lock" "$WORK/$name/installed.txt" && return
  need_uv
  # Two of the packages that Assist needs are compiled when they are installed.
  if grep -q '^pymicro-vad' "$lock"; then need_program g++ g++; fi
  [ -n "$python" ] || python=$(set -e; python314)
  step "Installing the $name environment"
  "$UV" venv --quiet --allow-existing --no-project --python "$python" "$WORK/$name"
  "$UV" pip sync --python "$WORK/$name/bin/python" "$lock" 2> >(grep -v '^ [-+] ' >&2)
  cp "$lock" "$WORK/$name/installed.txt"
}

need_browser() {
  [ -n "${CHROMIUM:-}" ] || command -v chromium-browser google-chrome >/dev/null || need_program chromium chromium
}

# Runs a command with only loopback to talk to, where the system allows a network namespace.
isolated() {
  local unshare=(unshare --net)
  [ "$(id -u)" = 0 ] || unshare+=(--map-root-user)
  if "${unshare[@]}" python3 script/lib/loopback.py true 2>/dev/null; then
    "${unshare[@]}" python3 script/lib/loopback.py "$@"
  else
    "$@"
  fi
}

# Makes frontend/node_modules match its lock file.
need_frontend() {
  need_program npm npm
  cmp -s frontend/package-lock.json frontend/node_modules/installed.json && return
  step "Installing the frontend's tools"
  npm ci --silent --prefix frontend
  cp frontend/package-lock.json frontend/node_modules/installed.json
}
