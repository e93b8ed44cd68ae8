#!/bin/sh
# Opens Unseen in the browser. Closing its terminal stops it.
here=$(CDPATH='' cd -P -- "$(dirname -- "$0")" && pwd)

# A file manager on Linux gives no terminal, so a message would go unseen.
if [ ! -t 1 ] && [ -n "$DISPLAY$WAYLAND_DISPLAY" ] && [ -z "$UNSEEN_IN_TERMINAL" ]; then
  export UNSEEN_IN_TERMINAL=yes
  for terminal in "gnome-terminal --" "konsole -e" "xfce4-terminal -x" "x-terminal-emulator -e" "xterm -e"; do
    if command -v "${terminal% *}" >/dev/null; then
      exec "${terminal% *}" "${terminal#* }" /bin/sh "$here/${0##*/}"
    fi
  done
fi

/bin/sh "$here/bin/unseen" serve
status=$?
# The terminal may close with this script. 130 is a stop by Ctrl-C.
if [ "$status" -ne 0 ] && [ "$status" -ne 130 ] && [ -t 0 ]; then
  echo "Press Enter to close."
  read -r _
fi
exit "$status"
