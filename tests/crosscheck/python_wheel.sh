#!/usr/bin/env bash
# Makes a wheel from a git URL, offline, installs it, and draws with no other libvintgfx in reach.
# needs: git python3-pip python3-setuptools python3-wheel python3-matplotlib
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset PYTHONPATH VINTGFX_LIBRARY
pip=(/usr/bin/python3 -m pip --quiet --disable-pip-version-check --no-cache-dir)

"${pip[@]}" wheel --no-index --no-build-isolation "git+file://$VINTGFX_SOURCE"
"${pip[@]}" install --no-index --target site --root-user-action ignore vintgfx-*-py3-none-*.whl
[[ -f site/vintgfx/py.typed && -f site/vintgfx/libvintgfx.so && -x site/vintgfx/vintgfx-window ]]

PYTHONPATH=site /usr/bin/python3 "$VINTGFX_SOURCE/examples/python/plot.py" tek4014 plot.tek
"$VINTGFX_BUILD/vintgfx" render plot.tek -d tek4014 -o plot.png
echo "installed $(echo ./*.whl) and drew $(wc -c <plot.tek) bytes with it"
