"""The optional C kernels. The rest of the build is described in pyproject.toml."""

import sys
from glob import glob

from setuptools import Extension, setup

FOLDERS = ("synth_frontend", "voices/espeak", "voices/formant", "voices/reshaping")
POSIX_OPTIONS = {
    "extra_compile_args": ["-O3", "-fno-math-errno", "-fno-trapping-math"],
    "libraries": ["m"],
}


def kernel_of(folder: str) -> Extension:
    return Extension(
        f"accentor.{folder.replace('/', '.')}._kernel",
        sorted(glob(f"{folder}/kernel/*.c")),
        depends=glob(f"{folder}/kernel/*.h"),
        py_limited_api=True,
        optional=True,  # where it cannot be built, Python and numpy do the same job
        **({} if sys.platform == "win32" else POSIX_OPTIONS),
    )


setup(
    ext_modules=list(map(kernel_of, FOLDERS)),
    options={"bdist_wheel": {"py_limited_api": "cp311"}},
)
