"""The formant voice's C kernel. The rest of the build is described in pyproject.toml."""

import sys
from glob import glob

from setuptools import Extension, setup

POSIX_OPTIONS = {
    "extra_compile_args": ["-O3", "-fno-math-errno", "-fno-trapping-math"],
    "libraries": ["m"],
}

kernel = Extension(
    "accentor.voices.formant._kernel",
    sorted(glob("voices/formant/kernel/*.c")),
    depends=glob("voices/formant/kernel/*.h"),
    py_limited_api=True,
    optional=True,  # where it cannot be built, numpy does the same job
    **({} if sys.platform == "win32" else POSIX_OPTIONS),
)

setup(ext_modules=[kernel], options={"bdist_wheel": {"py_limited_api": "cp311"}})
