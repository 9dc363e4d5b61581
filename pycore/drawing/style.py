"""The figures' colours and hatching, for light and dark pages."""

from typing import Literal

Color = Literal["ink", "muted", "grid", "blue", "red", "green", "orange", "purple", "brown", "paper"]
Material = Literal["soil", "sand", "clay", "mud", "silt", "gravel", "rock", "fill", "concrete", "water", "air"]
Fill = Color | Material

SERIES: tuple[Color, ...] = ("blue", "red", "green", "orange", "purple", "brown", "ink", "muted")

_PALETTE = {
    "ink": ("#23272e", "#dfe2e8"),
    "muted": ("#69717d", "#a0a7b3"),
    "grid": ("#dde1e6", "#3a404b"),
    "paper": ("#ffffff", "#1e2129"),
    "blue": ("#1565c0", "#74b3f5"),
    "red": ("#c62828", "#f58b85"),
    "green": ("#2b7a33", "#7fcb86"),
    "orange": ("#b85c00", "#f5b05e"),
    "purple": ("#7b3fb0", "#c7a0ee"),
    "brown": ("#7a5634", "#cfa981"),
    "soil": ("#e6d3b3", "#574833"),
    "sand": ("#f5e7bd", "#584e2e"),
    "clay": ("#dfc7b5", "#524035"),
    "mud": ("#ccd0c6", "#3a403c"),
    "silt": ("#e6e0c8", "#484636"),
    "gravel": ("#e2d9cb", "#4a453e"),
    "rock": ("#cfd2d6", "#41454c"),
    "fill": ("#e9e2da", "#423d39"),
    "concrete": ("#c5cad1", "#5b626d"),
    "water": ("#c6e2f8", "#22486a"),
    "air": ("#f7f9fb", "#272b35"),
}

# Tile size and strokes of each material's hatching.
HATCHES = {
    "sand": (12, "M2 3h.6M8 1h.6M5 8h.6M10 9h.6"),
    "clay": (10, "M0 10L10 0"),
    "mud": (16, "M1 4q2-3 4 0t4 0M7 12q2-3 4 0t4 0"),
    "silt": (14, "M1 8L7 2M10 11h.6"),
    "gravel": (18, "M2 5a3 2 0 1 0 6 0a3 2 0 1 0-6 0M11 14a2 2 0 1 0 4 0a2 2 0 1 0-4 0M13 4h.6M4 14h.6"),
    "rock": (16, "M0 .5H16M0 8.5H16M4 .5V8.5M12 8.5V16"),
    "fill": (12, "M0 12L12 0M0 0L12 12"),
}

_RULES = (
    ".sb-svg{fill:none;stroke-linecap:round;stroke-linejoin:round;height:auto;"
    "font-family:system-ui,'PingFang SC','Microsoft YaHei','Noto Sans CJK SC',sans-serif}"
    ".sb-svg text{stroke:var(--fig-paper,#fff);stroke-width:2.5px;stroke-opacity:.8;paint-order:stroke}"
    ".sb-handle{display:none}"
    ".sb-svg .it{font-style:italic;font-family:KaTeX_Math,'Times New Roman',serif}"
)


def figure_css() -> str:
    """The rules that colour a figure, light unless the page sets the ``--fig-*`` variables."""
    return _RULES + "".join(
        f".sb-svg .s-{name}{{stroke:var(--fig-{name},{light})}}.sb-svg .f-{name}{{fill:var(--fig-{name},{light})}}"
        for name, (light, _) in _PALETTE.items()
    )


def site_css() -> str:
    """``figure_css`` with the dark colours, which apply on screen only."""
    dark = "".join(f"--fig-{name}:{colors[1]};" for name, colors in _PALETTE.items())
    return f"{figure_css()}@media screen{{[data-md-color-scheme=slate]{{{dark}}}}}"
