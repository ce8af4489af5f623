// Small charts of made-up data. Thin lines and dots are where a palette fails first.
import type { PaletteType } from '@huewright/tokens';
import { at, times } from '../lists';
import { createRandom } from '../search/random';
import { markup, type Markup } from './markup';

type Chart = (colours: string[], random: () => number) => Markup[];

const WIDTH = 180;
const HEIGHT = 130;

const pick = (ramp: string[], t: number): string =>
  at(ramp, Math.max(0, Math.min(ramp.length - 1, Math.floor(t * ramp.length))));

const lines: Chart = (colours, random) =>
  colours.map((colour, i) => {
    const [start, end] = [random(), (i + 0.5) / colours.length];
    const points = times(13, (x) => {
      const y = start + ((end - start) * x) / 12 + (x < 12 ? (random() - 0.5) * 0.09 : 0);
      return markup`${2 + (x * (WIDTH - 4)) / 12},${8 + y * (HEIGHT - 16)} `;
    });
    return markup`<polyline points="${points}" fill="none" stroke="${colour}" stroke-width="1.75" stroke-linejoin="round"/>`;
  });

const stackedBars: Chart = (colours, random) =>
  times(5, (bar) => {
    const sizes = colours.map(() => 0.4 + random());
    const scale = (HEIGHT * (0.72 + bar * 0.07)) / sizes.reduce((a, b) => a + b);
    let y = HEIGHT;
    return markup`${sizes.map((size, i) => {
      y -= size * scale;
      return markup`<rect x="${bar * 37}" y="${y}" width="31" height="${size * scale}" fill="${colours[i]}"/>`;
    })}`;
  });

const scatter: Chart = (colours, random) =>
  colours.map((colour, i) => {
    const [x, y] = [(i + 0.5) / colours.length, (0.9 + i * 0.382) % 1];
    const near = (centre: number, size: number): number =>
      4 + (centre * 0.6 + (random() + random()) * 0.2) * (size - 8);
    const dots = times(
      Math.ceil(80 / colours.length),
      () => markup`<circle cx="${near(x, WIDTH)}" cy="${near(y, HEIGHT)}" r="3"/>`,
    );
    return markup`<g fill="${colour}">${dots}</g>`;
  });

const tileMap: Chart = (ramp, random) =>
  times(14 * 11, (i) => {
    const row = Math.floor(i / 14);
    const x = 6.2 + ((i % 14) + (row % 2) / 2) * 12.4;
    const y = 10 + row * 10.8;
    const height = 1.1 - Math.hypot(x - 120, y - 50) / 125 + Math.sin(x / 14 + y / 19) * 0.12;
    const fill = pick(ramp, height + (random() - 0.5) * 0.12);
    return markup`<path d="M${x} ${y - 6.8}l5.9 3.4v6.8l-5.9 3.4-5.9-3.4v-6.8z" fill="${fill}"/>`;
  });

const heatMap: Chart = (ramp, random) =>
  times(18 * 10, (i) => {
    const [x, y] = [i % 18, Math.floor(i / 18)];
    const heat = Math.sin((x + 0.5) / 5.7) * (0.4 + y * 0.07) + (random() - 0.5) * 0.14;
    return markup`<rect x="${x * 10}" y="${y * 13}" width="9.4" height="12.4" fill="${pick(ramp, heat)}"/>`;
  });

const stripes: Chart = (ramp, random) =>
  times(45, (i) => {
    const fill = pick(ramp, i / 44 + (random() - 0.5) * 0.3);
    return markup`<rect x="${i * 4}" width="4" height="${HEIGHT}" fill="${fill}" shape-rendering="crispEdges"/>`;
  });

const FOR_SERIES = { 'Line chart': lines, 'Stacked bars': stackedBars, 'Scatter plot': scatter };
const FOR_RAMPS = { 'Tile map': tileMap, 'Heat map': heatMap, Stripes: stripes };

export const sampleCharts = (colours: string[], type: PaletteType): Markup[] =>
  Object.entries(type === 'categorical' ? FOR_SERIES : FOR_RAMPS).map(
    ([name, chart]) =>
      markup`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${name} of made-up data">${chart(colours, createRandom(name))}</svg>`,
  );
