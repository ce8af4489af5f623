import { defaultPalette, type ChartMode, type Palette } from '../shared/charts/chart-modes';
import { quoteForScript as quote } from '../shared/charts/script-text';
import { settingsOf } from './style';

const FUNCTIONS = `
def colours(palette, mode=DEFAULT_MODE):
    """A palette's colours, as a list of hex strings."""
    palettes = _look_up(PALETTES, mode, "mode")
    return list(_look_up(palettes, palette, "palette"))


def cmap(palette, mode=DEFAULT_MODE):
    """A palette as a colour map. Ramps are smooth, and the others are listed."""
    stops = colours(palette, mode)
    name = f"{NAME}.{palette}" + ("" if mode == DEFAULT_MODE else f".{mode}")
    if TYPES[palette] in ("categorical", "bivariate"):
        return ListedColormap(stops, name)
    if TYPES[palette] == "cyclic" or len(stops) == 1:
        stops.append(stops[0])
    # With this many entries, every stop and the middle fall on one.
    return LinearSegmentedColormap.from_list(name, stops, 256 * (len(stops) - 1) + 1)


def use(mode=DEFAULT_MODE):
    """Applies a mode's style sheet, and makes its sequential ramp the default colour map."""
    matplotlib.rcParams.update(_look_up(STYLES, mode, "mode"))
    if DEFAULT_RAMP is not None:
        matplotlib.rcParams["image.cmap"] = cmap(DEFAULT_RAMP, mode).name


def _look_up(table, key, kind):
    if key not in table:
        raise KeyError(f"There is no {kind} {key!r}. Use one of: {', '.join(table)}.")
    return table[key]


def _register():
    for mode, palettes in PALETTES.items():
        for palette in palettes:
            forwards = cmap(palette, mode)
            for one in (forwards, forwards.reversed()):
                # A notebook may load this file again, with other colours.
                matplotlib.colormaps.unregister(one.name)
                matplotlib.colormaps.register(one)


_register()
`;

function dictionary(entries: [string, string][], indent = ''): string {
  const lines = entries.map(([key, value]) => `${indent}    ${quote(key)}: ${value},\n`);
  return `{\n${lines.join('')}${indent}}`;
}

const listed = ({ slug, colours }: Palette): [string, string] => [
  slug,
  `[${colours.map(quote).join(', ')}]`,
];

/** A Python module that registers a colour map for each palette in each mode when it is imported. */
export function toModule(name: string, modes: ChartMode[]): string {
  const [first] = modes as [ChartMode];
  const ramp = defaultPalette(first.palettes, 'sequential');
  const byMode = (entriesOf: (mode: ChartMode) => [string, string][]): string =>
    dictionary(modes.map((mode) => [mode.name, dictionary(entriesOf(mode), '    ')]));
  return `"""Made by Huewright. Edit the source, not this file. It needs matplotlib 3.6 or later.

Importing it registers each palette as a colour map: "${name}.<palette>" for the default mode,
"${name}.<palette>.<mode>" for the others, and each with "_r" for its reverse.
"""

import matplotlib
from matplotlib.colors import LinearSegmentedColormap, ListedColormap

NAME = ${quote(name)}
DEFAULT_MODE = ${quote(first.name)}
DEFAULT_RAMP = ${ramp ? quote(ramp.slug) : 'None'}

TYPES = ${dictionary(first.palettes.map(({ slug, type }) => [slug, quote(type)]))}

PALETTES = ${byMode(({ palettes }) => palettes.map(listed))}

STYLES = ${byMode((mode) => settingsOf(mode).map(([key, value]) => [key, quote(value)]))}

${FUNCTIONS}`;
}
