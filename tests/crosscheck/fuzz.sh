#!/usr/bin/env bash
# usage: [FUZZ_SECONDS=N] fuzz.sh [TARGET...]
# Fuzzes every parser and the drawing API under ASan and UBSan: a short seeded pass, or N seconds a
# target on a corpus that is kept for the next time.
# needs: clang libclang-rt-dev llvm
set -euo pipefail
build=$VINTGFX_BUILD/fuzz
sources=$VINTGFX_SOURCE/tests/fuzz
cmake -S "$VINTGFX_SOURCE" -B "$build" -DCMAKE_C_COMPILER=clang -DVINTGFX_FUZZ=ON \
    -DVINTGFX_SANITIZE=address,undefined -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_C_FLAGS='-O1 -gline-tables-only' >/dev/null
cmake --build "$build" -j "${JOBS:-2}" --target fuzzers >/dev/null
cd "$build/tests/fuzz"

targets=("$@")
if ((!$#)); then
    targets=("$sources"/fuzz_*.c)
    targets=("${targets[@]##*/fuzz_}")
    targets=("${targets[@]%.c}")
fi
# Older sanitizers cannot start in the most random address layouts. Containers may forbid the cure.
launcher=(setarch -R)
"${launcher[@]}" true 2>/dev/null || launcher=(env)

status=0
for target in "${targets[@]}"; do
    if [[ ${FUZZ_SECONDS:-} ]]; then
        corpus=corpus/$target length=(-max_total_time="$FUZZ_SECONDS") favour_quick=1
    else
        [[ $target =~ ^(drawing|real|png|pnm|jpeg)$ ]] && runs=1000 || runs=4000
        corpus=short/$target length=(-seed=1 -runs="$runs") favour_quick=0
        rm -rf "$corpus"
    fi
    mkdir -p "$corpus"
    lines=$sources/$target.seeds
    [[ -f $lines ]] || lines=/dev/null
    "${launcher[@]}" ./write_seeds "$target" "$corpus" <"$lines"
    if "${launcher[@]}" "./fuzz_$target" "${length[@]}" -max_len=1024 -timeout=90 \
        -entropic_scale_per_exec_time="$favour_quick" -artifact_prefix="$PWD/$target-" \
        "$corpus" 2>"$target.log"; then
        echo "fuzz $target: $(tail -n 1 "$target.log")"
    else
        grep -v '^#[0-9]' "$target.log" | tail -n 60
        echo "fuzz $target: FAILED; repeat it with $PWD/fuzz_$target FILE"
        status=1
    fi
done
exit $status
