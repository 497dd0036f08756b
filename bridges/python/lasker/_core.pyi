"""The extension. It runs one of the command's commands on a thread of its own."""
from typing import Any

from ._codec import Element, Settings

__version__: str


class Run:
    def __init__(self, command: str, settings: Settings,
                 operands: dict[str, bytes | list[Element]]) -> None: ...

    def wait(self, seconds: float) -> bool:
        """Whether it has ended. This and `stop` release the GIL."""

    def stop(self) -> None: ...

    def progress(self) -> tuple[float, str, int, str]: ...

    def answer(self) -> str | dict[str, Any]:
        """JSON; or with a declaration, its value with lists of `Entry` for elements."""

    def findings(self) -> str | dict[str, Any] | None:
        """The same, with the components that a run which was cut short had proven."""

    def notices(self) -> list[str]: ...

    def explanation(self) -> str: ...
