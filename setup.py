"""Builds the Python package, with the C library inside it. The metadata is in pyproject.toml."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from wheel.bdist_wheel import bdist_wheel

SUFFIX = {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")
SOURCE_FOLDERS = ("cmake", "include", "lib", "backends", "bindings/basic", "bindings/gsx", "tools",
                  "docs")


class BuildWithCMake(build_ext):
    def get_ext_filename(self, name: str) -> str:
        return os.path.join(*name.split(".")) + SUFFIX

    def build_extension(self, extension: Extension) -> None:
        if shutil.which("cmake") is None:
            sys.exit("vintgfx needs CMake, a C compiler and libpng to build "
                     "(Debian: cmake make gcc libpng-dev)")
        folder = Path(self.build_temp)
        subprocess.run(["cmake", "-S", ".", "-B", str(folder), "-DVINTGFX_EXAMPLES=OFF",
                        "-DBUILD_SHARED_LIBS=ON", "-DCMAKE_SKIP_RPATH=ON"], check=True)
        subprocess.run(["cmake", "--build", str(folder), "--parallel", str(os.cpu_count() or 1)],
                       check=True)
        target = Path(self.get_ext_fullpath(extension.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(folder / f"libvintgfx{SUFFIX}", target)
        viewer = folder / "vintgfx-window"  # built only where SDL2 is installed
        if viewer.exists():
            shutil.copy(viewer, target.parent)


class WheelForAnyPython(bdist_wheel):
    """The library is loaded by ctypes, so it depends on the platform alone."""

    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


sources = ["CMakeLists.txt"] + sorted(path.as_posix() for folder in SOURCE_FOLDERS
                                      for path in Path(folder).rglob("*") if path.is_file())
setup(
    version=re.findall(r'VTGX_VERSION "(.*)"', Path("include/vintgfx/types.h").read_text())[0],
    package_dir={"": "bindings/python"},
    packages=["vintgfx", "vintgfx.mpl"],
    package_data={"vintgfx": ["py.typed"]},
    include_package_data=False,
    ext_modules=[Extension("vintgfx.libvintgfx", sources)],
    cmdclass={"build_ext": BuildWithCMake, "bdist_wheel": WheelForAnyPython},
    options={"build": {"build_base": "build/python"}},
)
