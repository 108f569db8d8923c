#!/usr/bin/python3
"""An ordinary matplotlib plot, saved for a device.    usage: plot.py [DEVICE [OUTPUT]]"""

import sys

import matplotlib.pyplot as plt
import numpy

import vintgfx.mpl  # noqa: F401 (adds the devices to savefig's formats)


def main(device: str = "grip4", output: str = "plot.grip") -> None:
    time = numpy.linspace(0, 10, 500)
    figure, axes = plt.subplots()
    for damping, style in ((0.1, "-"), (0.3, "--"), (0.9, ":")):
        axes.plot(time, numpy.exp(-damping * time) * numpy.cos(3 * time), style,
                  label=f"damping {damping}")
    axes.set(title="Damped oscillators", xlabel="time / s", ylabel="deflection / µm")
    axes.legend()
    figure.savefig(output, format="grip", device=device)


if __name__ == "__main__":
    main(*sys.argv[1:])
