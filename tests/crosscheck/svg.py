#!/usr/bin/python3
"""SVG in and out against rsvg-convert, and the bytes of a gnuplot plot by way of SVG."""
# needs: librsvg2-bin gnuplot-nox graphviz plotutils poppler-utils hp2xx
# needs: python3-matplotlib python3-pil
import os
import subprocess
import sys
import tempfile

import matplotlib.figure
import numpy
from PIL import Image, ImageChops, ImageFilter, ImageStat

BUILD = os.environ["VINTGFX_BUILD"]
os.environ["PATH"] = BUILD + os.pathsep + os.environ["PATH"]

GRAPH = ('digraph{node[style=filled,fillcolor=lightblue]; core->filters->driver[label="calls"];'
         "core->driver[style=dashed]; driver->{link model}; model[shape=box,fillcolor=yellow]}")
SQUARES = "seq 0 20 | awk '{print $1, $1 * $1}' | graph -L Title -X x -Y y -S 4"
PRODUCERS = {
    "gnuplot-lines": "gnuplot -e 'set term svg; set grid; set ylabel \"y_1\";"
                     "plot sin(x) lw 3, cos(x) dt 2, x/10 with points pt 7'",
    "gnuplot-boxes": "gnuplot -e 'set term svg; set samples 12; set style fill solid;"
                     "plot x*x with boxes, 9*x+20 with filledcurves y=0'",
    "gnuplot-surface": "gnuplot -e 'set term svg; set hidden3d; splot x*y'",
    "graphviz": f"echo '{GRAPH}' | dot -Tsvg",
    "plotutils": f"{SQUARES} -T svg",
    "metafile": f"{SQUARES} -T meta | plot -T svg",
    "hp-gl": "echo 'IN;SP1;PU0,0;PD4000,0,4000,3000,0,0;PU2000,1500;CI1000;PU;' >plot.hpgl;"
             "hp2xx -q -m svg -f - plot.hpgl",
    "matplotlib": "cat figure.svg",
    "matplotlib-text": "cat text.svg",
    "pdftocairo": "pdftocairo -svg figure.pdf -",
    "pdftocairo-graphviz": f"echo '{GRAPH}' | dot -Tpdf | pdftocairo -svg - -",
}
PLOTS = ["plot sin(x)", "set grid; plot sin(x), cos(x)", "plot besj0(x) with linespoints",
         "set title 'Decay'; set xlabel 'time'; set ylabel 'volts'; plot [0:9] exp(-x)*cos(5*x)",
         "set samples 2000; plot sin(x*x)", "set logscale y; plot [1:10] exp(x) with impulses",
         "set samples 40; plot exp(-x*x/20) with boxes", "set contour; splot x*x-y*y",
         "set hidden3d; set isosamples 30; splot sin(x/2)*cos(y/2)"]

# The fonts differ, so some of the ink of letters has no counterpart.
LEAST_AGREEMENT = 0.94
MOST_COLOR_ERROR = 4.0


def run(command):
    """Its output. A warning is a failure."""
    done = subprocess.run(command, shell=True, capture_output=True, timeout=120)
    if done.returncode or (command.startswith("vintgfx") and done.stderr):
        sys.exit(f"{command}: {done.stderr.decode()}")
    return done.stdout


def make_figures():
    x = numpy.linspace(0, 10, 200)
    figure = matplotlib.figure.Figure()
    (lines, bars), (areas, picture) = figure.subplots(2, 2)
    lines.plot(x, numpy.sin(x), x, numpy.cos(x), "--")
    lines.legend(["sine", "cosine"])
    lines.set(title="Waves", xlim=(2, 8))
    bars.bar(["a", "b", "c"], [1, 3, 2], color=["C0", "C1", "C2"])
    areas.fill_between(x, numpy.cos(x), alpha=0.4)
    areas.scatter(x[::9], numpy.sin(x[::9]))
    picture.imshow(numpy.outer(x, numpy.cos(x)))
    figure.savefig("figure.svg")
    figure.savefig("figure.pdf")
    with matplotlib.rc_context({"svg.fonttype": "none"}):
        figure.savefig("text.svg")


def ink(image):
    paper = Image.new("RGB", image.size, max(image.getcolors(1 << 24))[1])
    return numpy.asarray(ImageChops.difference(image, paper)).max(axis=2)


def agreement(one, other):
    """The lesser share of either's clear ink that has some ink of the other within three pixels."""
    def share(mine, theirs):
        near = numpy.asarray(Image.fromarray(theirs).filter(ImageFilter.MaxFilter(7))) > 24
        return near[mine > 96].mean()
    return min(share(ink(one), ink(other)), share(ink(other), ink(one)))


def color_error(one, other):
    blur = ImageFilter.GaussianBlur(4)
    return max(ImageStat.Stat(ImageChops.difference(one.filter(blur), other.filter(blur))).mean)


def compare(name, ours, theirs):
    shared, error = agreement(ours, theirs), color_error(ours, theirs)
    print(f"{name}: {shared:.1%} of the ink agrees, and colours differ by {error:.1f} levels")
    # The measure must notice a picture that is out of place.
    moved = ImageChops.offset(ours, 12, 12)
    return shared >= LEAST_AGREEMENT > agreement(moved, theirs) and error <= MOST_COLOR_ERROR


def picture(path):
    return Image.open(path).convert("RGB")


def reads(name, command):
    run(f"({command}) >in.svg; rsvg-convert -b white -a -w 800 -h 800 in.svg -o theirs.png")
    theirs = picture("theirs.png")
    run(f"vintgfx draw in.svg -d png:size={theirs.width}x{theirs.height},colors=256 -o ours.png")
    return compare(name, picture("ours.png"), theirs)


def writes(name):
    run(f"vintgfx draw {name} -d svg -o out.svg --preview ours.png")
    run("rsvg-convert out.svg -o theirs.png")
    return compare(f"{os.path.basename(name)} on svg", picture("ours.png"), picture("theirs.png"))


def writes_demo():
    run(f"{BUILD}/examples/demo svg out.svg; {BUILD}/examples/demo png ours.png")
    run("rsvg-convert out.svg -o theirs.png")
    return compare("the demo on svg", picture("ours.png"), picture("theirs.png"))


def saves_bytes(plot):
    run(f'gnuplot -e "set term svg; {plot}" >plot.svg')
    own = len(run(f'gnuplot -e "set term tek40xx; {plot}"'))
    ours = [len(run(f"vintgfx draw plot.svg -d {device}:reorder -o -"))
            for device in ("tek4010", "tek4014")]
    print(f"{ours[0] / own:.2f} and {ours[1] / own:.2f} of gnuplot's {own} bytes: {plot}")
    return max(ours) <= own


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    make_figures()
    run(f"{SQUARES} -T tek >graph.tek")
    chart = os.path.join(os.environ["VINTGFX_SOURCE"], "examples", "basic", "chart.bas")
    results = [reads(*producer) for producer in PRODUCERS.items()]
    results += [writes("graph.tek"), writes("figure.svg"), writes(chart), writes_demo()]
    results += map(saves_bytes, PLOTS)
sys.exit(None if all(results) else f"{results.count(False)} of these are out of bounds")
