# Sourced by the other scripts. It sets `root`, and installs system packages that are missing.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(gcc libc6-dev)
window_packages=(libvulkan1 mesa-vulkan-drivers libx11-xcb1 libxkbcommon-x11-0 libxcursor1 libxi6 libxrandr2)
driving_packages=(xvfb xdotool xclip)

need() {
    if ! command -v cargo >/dev/null; then
        echo "ncross needs Rust 1.95 or later: see https://rustup.rs" >&2
        exit 1
    fi
    [[ $(uname) == Linux ]] || return 0
    if ! command -v apt-get >/dev/null; then
        echo "ncross needs what Debian calls: $*" >&2
        return 0
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing with apt-get: ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    # Standard input may hold coordinates, and standard output is for results.
    {
        "${as_root[@]}" apt-get update -qq || echo "Some package lists could not be updated" >&2
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}"
    } </dev/null >&2
}
