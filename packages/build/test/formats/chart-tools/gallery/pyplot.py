# Draws one chart of each kind in both modes, and prints each text, line and fill that the renderer
# is given: the mode, the chart, the kind of part and its colour.
import matplotlib.pyplot as plt
from matplotlib.backends.backend_template import RendererTemplate
from matplotlib.colors import to_hex

x, y = [1, 2, 3], [2, 5, 3]
z = [[1, 2, 3], [2, 6, 4], [3, 4, 9]]
CHARTS = {
    "lines": lambda a: (a.plot(x, y, label="a"), a.errorbar(x, x, 0.3), a.legend(title="Key"), a.grid(), a.set(title="Title", xlabel="x")),
    "rules": lambda a: (a.stem(x, y), a.axhline(1), a.hlines(2, 0, 3), a.annotate("Note", (1, 2), (2, 4), arrowprops={"arrowstyle": "->"})),
    "bars": lambda a: (a.bar_label(a.bar(x, y, hatch="/")), a.bar(x, [-1] * 3, fill=False)),
    "spreads": lambda a: (a.boxplot([1, 2, 3, 4, 20], showmeans=True), a.violinplot(y, [2])),
    "dots": lambda a: (a.scatter(x, y), a.fill_between(x, y)),
    "contours": lambda a: a.figure.colorbar(a.contourf(z), label="z"),
    "pie": lambda a: a.pie(y, labels=x),
    "polar": lambda a: a.plot(x, y),
}


class Recorder(RendererTemplate):
    def __init__(self, *where):
        super().__init__(72)
        self.where = where

    def draw_path(self, gc, path, transform, fill=None):
        if gc.get_linewidth() > 0:
            self.record("line", gc.get_rgb())
        if fill is not None:
            self.record("fill", fill)
        if gc.get_hatch():
            self.record("line", gc.get_hatch_color())

    def draw_text(self, gc, *place, **more):
        self.record("text", gc.get_rgb())

    def record(self, kind, colour):
        print(*self.where, kind, to_hex(colour, keep_alpha=True))


for mode in ("light", "dark"):
    with plt.style.context(f"./huewright-{mode}.mplstyle"):
        for name, draw in CHARTS.items():
            figure = plt.figure()
            draw(figure.add_subplot(polar=name == "polar"))
            figure.draw(Recorder(mode, name))
            plt.close(figure)
