#!/usr/bin/env bash
# Cycles and sizes on the Z80 and the 6502 are exact, so they can be held to their budgets.
# needs: sdcc cc65 libz80ex-dev mame binutils python3
exec "$VINTGFX_SOURCE/tests/bench/vintage.py" --check
