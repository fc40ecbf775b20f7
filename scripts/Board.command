#!/bin/sh
# For a double click on a Mac, where the program cannot tell one from a typed command. It belongs beside `tugplan`.
exec "$(dirname "$0")/tugplan" serve "$HOME/tugplan-board" --open
