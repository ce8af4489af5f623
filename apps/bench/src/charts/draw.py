"""Draws the matplotlib plans, then resizes every picture as planned and saves a JPEG beside it."""
import json
import sys

import matplotlib
import numpy as np
from PIL import Image

matplotlib.use("Agg")
import matplotlib.pyplot as plt
from matplotlib.colors import LinearSegmentedColormap, ListedColormap


def draw_ramp(plan, figure, axes):
    colours = plan["colours"]
    smooth = LinearSegmentedColormap.from_list("ramp", colours)
    if plan["form"] == "shaded-dots":
        x, y = np.array(plan["points"][0]).T
        drawn = axes.scatter(x, y, c=x + y, cmap=smooth, s=(plan["radius"] * 1.44) ** 2)
    elif plan["form"] == "classes":
        levels = np.linspace(0, 1, len(colours) + 1)
        drawn = axes.contourf(plan["cells"], levels, cmap=ListedColormap(colours))
    else:
        axes.grid(False)
        between = "bicubic" if plan["outline"] else "nearest"
        drawn = axes.imshow(plan["cells"], cmap=smooth, interpolation=between)
    if plan["legend"]:
        figure.colorbar(drawn)


def draw_series(plan, axes):
    form, colours = plan["form"], plan["colours"]
    values = np.array(plan["values"])
    labels = [f"Region {letter}" for letter in "ABCDEFGH"[: len(colours)]]
    x = np.arange(values.shape[1])
    edge = {"edgecolor": plan["outline"] or "none"}
    if form == "pie":
        axes.pie(values[:, 0], colors=colours, labels=labels, autopct="%d%%", wedgeprops=edge)
        return
    for i, y in enumerate(values):
        style = {"color": colours[i], "label": labels[i], "alpha": plan["opacity"]}
        width = 0.8 / len(colours)
        if form == "bars":
            axes.bar(x + i * width, y, width, **style, **edge)
        elif form == "stack":
            axes.bar(x, y, bottom=values[:i].sum(axis=0), **style, **edge)
        elif form == "histograms":
            axes.bar(x, y, 1, **style, **edge)
        elif form == "areas":
            axes.fill_between(x, y, **style)
        elif form == "lines":
            axes.plot(x, y, linewidth=plan["lineWidth"] * 0.72, **style)
        else:
            axes.scatter(*np.array(plan["points"][i]).T, s=(plan["radius"] * 1.44) ** 2, **style)
    if plan["legend"]:
        axes.legend(loc="upper right")


def draw(plan, path):
    inked = ["text.color", "axes.edgecolor", "xtick.color", "ytick.color"]
    style = {
        **dict.fromkeys(inked, plan["ink"]),
        "figure.facecolor": plan["margin"],
        "axes.facecolor": plan["panel"],
        "axes.grid": True,
        "axes.axisbelow": True,
        "grid.color": plan["grid"],
    }
    with plt.rc_context(style):
        figure, axes = plt.subplots(figsize=(6.4, 4))
        axes.set_title("Output by region and year", color=plan["titleColour"])
        if "misleads" in plan:
            draw_ramp(plan, figure, axes)
        else:
            draw_series(plan, axes)
        figure.savefig(path, dpi=100 * plan["density"])
        plt.close(figure)


folder = sys.argv[1]
with open(f"{folder}/plans.json") as file:
    plans = json.load(file)
for plan in plans:
    stem = f"{folder}/{plan['name']}"
    if plan["library"] == "matplotlib":
        draw(plan, f"{stem}.png")
    picture = Image.open(f"{stem}.png").convert("RGB")
    picture = picture.resize([round(side * plan["resize"]) for side in picture.size], Image.BICUBIC)
    picture.save(f"{stem}.png")
    picture.save(f"{stem}.jpg", quality=80, subsampling="4:2:0")
