#!/usr/bin/env bash
# The example programs, through the command.
set -euo pipefail
vintgfx=$VINTGFX_BUILD/vintgfx
examples=$VINTGFX_SOURCE/examples/basic
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

echo cscr >blank.bas

# usage: draws NAME DEVICE    Without a warning, and something is to be seen.
draws() {
    "$vintgfx" draw blank.bas -d "$2" -o out --preview blank.png 2>/dev/null
    "$vintgfx" draw "$examples/$1.bas" -d "$2" -o out --preview "$1.png" 2>messages
    if [[ -s messages ]] || cmp -s blank.png "$1.png"; then
        echo "$1 on $2: blank, or with a warning: $(cat messages)"
        return 1
    fi
}

for device in png tek4010 tek4014 grip4 grip5:color crt3 cbm-a cbm-b vis3 mfa; do
    draws surface "$device"
    draws chart "$device"
done
draws ports crt3

# shellcheck disable=SC2016 # these backquotes are Markdown's
sed -n '/^```basic/,/^```$/{/```/!p}' "$VINTGFX_SOURCE/docs/basic.md" >manual.bas
examples=. draws manual cbm-a

# PRINT keeps out of a stream on standard output, and the end of input still gives the picture.
printf '10 input x\n20 print "got";x : iplot(x,x,1) : goto 10\n' >ask.bas
echo 'iplot(99,99,1)' >line.bas
echo 99 | "$vintgfx" draw ask.bas -d tek4010 -o - >asked.tek 2>messages
"$vintgfx" draw line.bas -d tek4010 -o line.tek
grep -q 'got 99' messages
cmp asked.tek line.tek

echo '10 a=a+1 : goto 10' >loop.bas
if "$vintgfx" draw loop.bas -d png -o loop.png --steps 99 2>messages; then exit 1; fi
grep -q 'line 1 (BASIC line 10).*step limit of 99' messages
