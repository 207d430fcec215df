# How the scripts beside this one install programs. They source it.

# Takes an option for apt-get, and then the packages.
apt_install() {
  dpkg -s "${@:2}" >/dev/null 2>&1 && return
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
}

# Takes a folder, and then the packages of conda-forge to install there.
fetch() { micromamba create --yes --quiet --override-channels --channel conda-forge --prefix "$@"; }

# Real terminals, on an X server with no display.
terminals=(tmux screen xvfb xdotool xterm xfonts-base fonts-dejavu-core kitty libgl1 libegl1 libgl1-mesa-dri libxkbcommon-x11-0)
# Those that need no display, and that Debian has too old or lacks.
multiplexers=(tmux=3.6a zellij=0.43.1)
