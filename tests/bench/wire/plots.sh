# shellcheck shell=bash
# The plots that wire.sh measures, written to the current folder.

# usage: gnuplot_plot NAME COMMANDS
gnuplot_plot() {
    gnuplot -e "set terminal tek40xx; set output '$1.tek'; $2"
}

make_gnuplot_plots() {
    local ripple='sin(sqrt(x*x+y*y))/sqrt(x*x+y*y)' hidden='set hidden3d; set isosamples'
    local torus='set parametric; splot [-pi:pi][-pi:pi] cos(u)*(3+cos(v)), sin(u)*(3+cos(v)), sin(v)'
    gnuplot_plot flat-waves 'plot sin(x), cos(x), atan(x)'
    gnuplot_plot flat-damped 'set samples 1000; set grid; plot [0:30] exp(-x/9)*sin(3*x), exp(-x/9)'
    gnuplot_plot flat-points 'plot besj0(x) with points, besj1(x) with linespoints'
    gnuplot_plot flat-boxes 'set samples 40; plot exp(-x*x/20) with boxes, x/30 with impulses'
    gnuplot_plot flat-log 'set logscale xy; set grid; plot [1:1e4] x**2, 1e6/x with steps'
    gnuplot_plot flat-polar 'set polar; set grid polar; set samples 500; plot sin(4*t), t/7'
    gnuplot_plot surface-default 'splot x*x-y*y'
    gnuplot_plot surface-ripple "set isosamples 40; splot $ripple"
    gnuplot_plot surface-contour 'set isosamples 21; set contour; splot [-3:3][-3:3] sin(x)*cos(y)'
    gnuplot_plot surface-torus "set isosamples 30,15; $torus"
    gnuplot_plot hidden-saddle "$hidden 20; splot x*x-y*y"
    gnuplot_plot hidden-ripple "$hidden 40; splot $ripple"
    gnuplot_plot hidden-hills "$hidden 30; splot [-4:4][-4:4] sin(x)*cos(y)"
    gnuplot_plot hidden-peak "$hidden 70; set view 50,50; splot [-2:2][-2:2] x*exp(-x*x-y*y)"
    gnuplot_plot hidden-torus "$hidden 40,20; $torus"
}

# usage: graph_plot NAME POINTS 'X, Y' OPTION...    X and Y are awk expressions in t, from 0 to 1.
graph_plot() {
    awk -v n="$2" "BEGIN { for (i = 0; i < n; i++) { t = i / (n - 1); print $3 } }" |
        TERM=tek4014 graph -T tek "${@:4}" >"graph-$1.tek"
}

make_graph_plots() {
    graph_plot sine 100 't * 10, sin(t * 10)'
    graph_plot titled 300 't, exp(-3 * t) * cos(40 * t)' -L 'Damped swing' -X seconds -Y volts
    graph_plot dense 3000 't, sin(9 * t) + sin(31 * t) / 4'
    graph_plot spiral 1000 't * cos(60 * t), t * sin(60 * t)' -g 3
    graph_plot symbols 60 't, t * t + sin(i * i) / 9' -m 0 -S 4
    graph_plot crosses 80 't, sin(6 * t)' -S 2
    graph_plot log 200 '1 + 999 * t, 1 + 9999 * t * t' -l x -l y
    graph_plot dashed 200 't, sin(12 * t)' -m 3
}

# usage: make_segments mesh|scatter COUNT FILE    Each segment has its own move, as from gnuplot.
make_segments() {
    LC_ALL=C awk -v kind="$1" -v count="$2" '
        function address(x, y) {
            x = int(x); y = int(y)
            return sprintf("%c%c%c%c", 32 + int(y / 32), 96 + y % 32, 32 + int(x / 32), 64 + x % 32)
        }
        function node(u, v) {
            return address(20 + 7 * u + 2.5 * v, 150 + 4 * v + 90 * sin(u / 9 + turn) * cos(v / 13))
        }
        BEGIN {
            srand(1)
            for (i = 0; i < count; i++) {
                if (kind == "mesh") {
                    u = int(i / 2) % 100; v = int(i / 200) % 100; turn = int(i / 20000)
                    printf "\035%s%s", node(u, v), node(u + i % 2, v + 1 - i % 2)
                } else {
                    x = 40 + rand() * 940; y = 40 + rand() * 700
                    printf "\035%s%s", address(x, y), address(x + rand() * 80 - 40, y + rand() * 80 - 40)
                }
            }
        }' >"$3"
}
