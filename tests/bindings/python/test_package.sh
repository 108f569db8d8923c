#!/usr/bin/env bash
# Runs this folder's unit tests on the package in the source tree.
# needs: python3-matplotlib
set -euo pipefail
here=$VINTGFX_SOURCE/tests/bindings/python
VINTGFX_LIBRARY=$("$here/../plain_library.sh")/libvintgfx.so
export VINTGFX_LIBRARY PYTHONPATH=$VINTGFX_SOURCE/bindings/python PYTHONDONTWRITEBYTECODE=1
export MPLBACKEND=agg
exec /usr/bin/python3 -m unittest discover -s "$here" -p '*_cases.py'
