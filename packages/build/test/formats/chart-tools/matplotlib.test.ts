import { describeInLanguage } from '#support/programs';
import { expect, test } from 'vitest';
import {
  AWKWARD,
  buildInFolder,
  BUILT_IN,
  builtInColours,
  builtInRamp,
  expectColours,
  setOf,
} from './sets';

// Gives the colour of the pixel at each point of the data, and then that of the figure's corner.
const PIXELS = `
import json, warnings
import matplotlib.pyplot as plt
import numpy

warnings.simplefilter("error")

def pixels(draw, count):
    figure, axes = plt.subplots()
    draw(axes)
    figure.canvas.draw()
    image = numpy.asarray(figure.canvas.buffer_rgba())[::-1]
    points = [axes.transData.transform((x, 0.25)) for x in range(count)] + [(1, 1)]
    return ["#%02x%02x%02x" % tuple(image[int(y), int(x)][:3]) for x, y in points]

def bars(count):
    return pixels(lambda axes: [axes.bar(x, 1) for x in range(count)], count)

def cells(values, **options):
    return pixels(lambda axes: axes.imshow([values], vmin=0, vmax=1, **options), len(values))
`;
const PLACES = [0, 0.13, 0.5, 0.77, 1];

describeInLanguage('python', 'in matplotlib', (run) => {
  test('style sheets and colour maps draw the built-in colours in both modes', async () => {
    const script = `${PIXELS}
drawn = {}
for mode in ("light", "dark"):
    with plt.style.context(f"./huewright-{mode}.mplstyle"):
        drawn[mode] = bars(8)
import huewright_colours, importlib
importlib.reload(huewright_colours)
places = ${JSON.stringify(PLACES)}
drawn["reversed"] = cells(places, cmap="huewright.divergent-red-blue_r")
drawn["cyclic"] = cells([0, 0.25, 1], cmap="huewright.cyclic")
huewright_colours.use("dark")
drawn["default"] = cells(places)
drawn["heat"] = cells(places, cmap="huewright.sequential-heat.dark")
print(json.dumps(drawn))`;
    const folder = await buildInFolder('matplotlib', BUILT_IN, 'huewright', { 'draw.py': script });
    const drawn = JSON.parse(run(folder, 'draw.py'));

    expect(drawn.light).toEqual([...builtInColours('categorical', 'light'), '#ffffff']);
    expect(drawn.dark).toEqual([...builtInColours('categorical', 'dark'), '#141414']);
    const diverging = builtInRamp('divergent-red-blue', 'light');
    expectColours(drawn.reversed, [...PLACES.map((t) => diverging(1 - t)), '#ffffff']);
    const hours = builtInColours('cyclic', 'light');
    expectColours(drawn.cyclic, [hours[0], hours[3], hours[0], '#ffffff']);
    expectColours(drawn.default, [
      ...PLACES.map(builtInRamp('sequential-blue', 'dark')),
      '#141414',
    ]);
    expectColours(drawn.heat, [...PLACES.map(builtInRamp('sequential-heat', 'dark')), '#141414']);
  });

  test('names stay text, and hex that looks like a number stays a colour', async () => {
    const set = setOf({ a: '#000001', b: '#1e0000' }, { slug: AWKWARD, modes: [AWKWARD] });
    const script = `${PIXELS}
import brand_2_cafe_colours as brand
plt.style.use("./2 Café.mplstyle")
print(json.dumps([bars(2), brand.PALETTES]))`;
    const folder = await buildInFolder('matplotlib', set, '2 Café', { 'draw.py': script });
    expect(JSON.parse(run(folder, 'draw.py'))).toEqual([
      ['#000001', '#1e0000', '#ffffff'],
      { [AWKWARD]: { [AWKWARD]: ['#000001', '#1e0000'] } },
    ]);
  });
});
