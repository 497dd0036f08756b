"""Waits for a run, and tells how it is going."""
import shutil
import sys
from collections.abc import Callable
from typing import NamedTuple

from . import _core

# Python looks for signals between two waits.
_SECONDS_OF_A_WAIT = 0.1
_SECONDS_BEFORE_SHOWING = 1


class Progress(NamedTuple):
    """The state of a run. `text` says it all in one line."""

    seconds: float
    stage: str
    components: int
    text: str


class _StatusLine:
    """Overwrites itself with spaces, since notebooks know no escape sequence for that."""

    def __init__(self) -> None:
        self._width = 0

    def __call__(self, progress: Progress) -> None:
        if progress.seconds >= _SECONDS_BEFORE_SHOWING:
            self._write(progress.text[:shutil.get_terminal_size().columns - 1], end="")

    def clear(self) -> None:
        if self._width:
            self._write("", end="\r")

    def _write(self, text: str, end: str) -> None:
        print("\r" + text.ljust(self._width), end=end, file=sys.stderr, flush=True)
        self._width = len(text)


def _has_audience() -> bool:
    return sys.stderr is not None and (
        sys.stderr.isatty() or type(sys.stderr).__module__.startswith("ipykernel"))


def wait(run: _core.Run, progress: bool | Callable[[Progress], object] | None) -> None:
    """Returns when the run has ended, and ends it if anything is raised meanwhile."""
    line = _StatusLine()
    try:
        while not run.wait(_SECONDS_OF_A_WAIT):
            if callable(progress):
                progress(Progress(*run.progress()))
            elif progress or progress is None and _has_audience():
                line(Progress(*run.progress()))
    finally:
        run.stop()
        line.clear()
