"""The views of a picture, and its web page."""

import html
from dataclasses import dataclass
from typing import Literal

View = Literal["arcs", "circle", "pages"] | None


@dataclass(frozen=True)
class Style:
    """How a picture looks, as the native side takes it."""

    view: View
    plain: bool
    title: str | None
    legend: bool


class Html(str):
    """A whole web page. A notebook shows it in a frame, where its script cannot reach the notebook."""

    def _repr_html_(self) -> str:
        return (
            f'<iframe srcdoc="{html.escape(self)}" sandbox="allow-scripts allow-downloads" title="p2be"'
            ' style="width: 100%; height: 640px; border: 0"></iframe>'
        )
