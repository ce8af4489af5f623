// What each test chart shows, chosen at random from a seed, so that its colours are known.
import { createHash } from 'node:crypto';
import * as d3 from 'd3-scale-chromatic';
import { formatHex, interpolate } from 'culori';

export const LIBRARIES = ['plot', 'echarts', 'plotly', 'chartjs', 'matplotlib', 'ggplot2'] as const;
const SERIES_FORMS = ['bars', 'stack', 'pie', 'lines', 'lines', 'dots'] as const;
const OVERLAPPING_FORMS = ['dots', 'areas', 'histograms'] as const;
const RAMP_FORMS = ['heat', 'classes', 'shaded-dots'] as const;

export interface Plan {
  name: string;
  library: (typeof LIBRARIES)[number];
  form: (typeof SERIES_FORMS | typeof OVERLAPPING_FORMS | typeof RAMP_FORMS)[number];
  /** The series, the classes, or the stops of a smooth ramp. */
  colours: string[];
  opacity: number;
  /** For a ramp: whether it should be graded `poor`. */
  misleads?: boolean;
  margin: string;
  panel: string;
  ink: string;
  grid: string;
  titleColour: string;
  /** Around fills. Empty for none. */
  outline: string;
  legend: boolean;
  lineWidth: number;
  radius: number;
  /** Pixels to a CSS pixel, and then how much the finished picture is resized. */
  density: number;
  resize: number;
  /** For each series: its values at x = 0, 1, 2 ..., and a cloud of points. */
  values: number[][];
  points: [number, number][][];
  /** Rows of values from 0 to 1. */
  cells: number[][];
}

const hexes = (list: string): string[] => list.split(' ').map((digits) => `#${digits}`);

/** The defaults of much-used programs, and some published schemes. */
const SCHEMES = [
  hexes('4472c4 ed7d31 a5a5a5 ffc000 5b9bd5 70ad47 264478 9e480e'), // Office 2013
  hexes('156082 e97132 196b24 0f9ed5 a02b93 4ea72e'), // Office 2023
  hexes('4f81bd c0504d 9bbb59 8064a2 4bacc6 f79646'), // Office 2007
  hexes('4285f4 ea4335 fbbc04 34a853 ff6d01 46bdc6 7baaf7 f07b72'), // Google Sheets
  hexes('2caffe 544fc5 00e272 fe6a35 6b8abc d568fb 2ee0ca fa4b42'), // Highcharts
  hexes('5470c6 91cc75 fac858 ee6666 73c0de 3ba272 fc8452 9a60b4'), // ECharts 5
  hexes('636efa ef553b 00cc96 ab63fa ffa15a 19d3f3 ff6692 b6e880'), // Plotly
  hexes('36a2eb ff6384 4bc0c0 ff9f40 9966ff ffcd56 c9cbcf'), // Chart.js
  hexes('f8766d b79f00 00ba38 00bfc4 619cff f564e3'), // ggplot2
  hexes('e69f00 56b4e9 009e73 f0e442 0072b2 d55e00 cc79a7'), // Okabe and Ito
  d3.schemeCategory10,
  d3.schemeObservable10,
  d3.schemeSet2,
  d3.schemeDark2,
  d3.schemePaired,
];

const through = (list: string): ((t: number) => string) => {
  const path = interpolate(hexes(list));
  return (t) => formatHex(path(t));
};

const SOUND_RAMPS = [
  d3.interpolateViridis,
  d3.interpolateBlues,
  d3.interpolateRdBu,
  d3.interpolateMagma,
  d3.interpolateYlGnBu,
  d3.interpolateOranges,
];
const MISLEADING_RAMPS = [
  through('000080 0000ff 0080ff 00ffff 80ff80 ffff00 ff8000 ff0000 800000'), // jet
  through('ff0000 ffff00 00ff00 00ffff 0000ff ff00ff'), // hsv
  through('f8696b ffeb84 63be7b'), // Excel's red, yellow and green
  d3.interpolateTurbo,
  d3.interpolateSpectral,
  d3.interpolateRdYlGn,
];

const WHITE = { margin: '#ffffff', panel: '#ffffff', ink: '#333333', grid: '#dddddd' };
const STYLES = [
  WHITE,
  WHITE,
  { ...WHITE, ink: '#000000', grid: '#b0b0b0' },
  { ...WHITE, panel: '#ebebeb', grid: '#ffffff' },
  { margin: '#ffffff', panel: '#e5ecf6', ink: '#2a3f5f', grid: '#ffffff' },
  { margin: '#111111', panel: '#111111', ink: '#f2f5fa', grid: '#283442' },
  { margin: '#100c2a', panel: '#100c2a', ink: '#b9b8ce', grid: '#484753' },
  { margin: '#fff1e5', panel: '#fff1e5', ink: '#66605c', grid: '#e6d9ce' },
];

const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

/** Numbers from 0 to 1 that depend on the seed alone. */
function seeded(seed: number): () => number {
  let count = 0;
  return () => createHash('sha1').update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
}

export function planChart(seed: number): Plan {
  const random = seeded(seed);
  const normal = (): number => (random() + random() + random() - 1.5) * 2;
  const pick = <T>(list: readonly T[]): T => list[Math.floor(random() * list.length)]!;
  const library = LIBRARIES[seed % LIBRARIES.length]!;
  // Chart.js has no colour scales.
  const family = pick([SERIES_FORMS, SERIES_FORMS, OVERLAPPING_FORMS, RAMP_FORMS]);
  const forms = library === 'chartjs' && family === RAMP_FORMS ? SERIES_FORMS : family;
  const picked = pick<Plan['form']>(forms);
  const form = library === 'plot' && picked === 'pie' ? 'stack' : picked;

  const misleads = random() < 0.5;
  const ramp = pick(misleads ? MISLEADING_RAMPS : SOUND_RAMPS);
  const stops = form === 'classes' ? pick([5, 6, 7, 9]) : 33;
  const scheme = random() < 0.7 ? pick(SCHEMES) : pick(SCHEMES).toSorted(() => random() - 0.5);
  const count = pick(forms === OVERLAPPING_FORMS ? [1, 2, 2, 3, 3, 4] : [1, 2, 3, 4, 5, 6, 8]);
  const colours =
    forms === RAMP_FORMS
      ? times(stops, (i) => formatHex(ramp(i / (stops - 1)))!)
      : scheme.slice(0, form === 'pie' ? Math.max(3, count) : count);

  const walk = (): number[] => {
    let value = 20 + 60 * random();
    const length = form === 'lines' ? 24 : 5;
    return times(length, () => (value = Math.max(8, value + 7 * normal())));
  };
  const hump = (series: number): number[] => {
    const [middle, height] = [5 + series * 3 + 2 * random(), 50 + 40 * random()];
    return times(20, (x) => height * Math.exp(-(((x - middle) / 4) ** 2)));
  };
  const cloud = (): [number, number][] => {
    const [x, y] = [30 + 40 * random(), 30 + 40 * random()];
    return times(pick([20, 60, 150]), () => [x + 9 * normal(), y + 9 * normal()]);
  };
  const [phase, roughness] = [6 * random(), pick([0.05, 0.15, 0.4])];
  const cell = (x: number, y: number): number =>
    0.5 + 0.5 * Math.sin(x / 2.5 + phase) * Math.cos(y / 3) + roughness * normal();

  const style = pick(STYLES);
  const density = pick([1, 1, 2]);
  return {
    name: `${seed}-${library}-${form}`,
    library,
    form,
    colours,
    opacity: forms === OVERLAPPING_FORMS ? pick([0.4, 0.5, 0.6, 0.7, 0.8]) : 1,
    ...(forms === RAMP_FORMS && { misleads }),
    ...style,
    titleColour: random() < 0.15 ? '#c0392b' : style.ink,
    outline: pick(['', '', '', style.panel, style.ink]),
    legend: random() < 0.8,
    lineWidth: pick([1, 1.5, 2, 2, 3]),
    radius: pick(forms === SERIES_FORMS ? [2, 3, 4] : [3, 4, 6]),
    density,
    resize: random() < 0.12 ? pick([0.8, 1.25]) / Math.sqrt(density) : 1,
    values: colours.map((_, i) => (forms === OVERLAPPING_FORMS ? hump(i) : walk())),
    points: colours.map(cloud),
    cells: times(8, (y) => times(12, (x) => Math.max(0, Math.min(0.999, cell(x, y))))),
  };
}
