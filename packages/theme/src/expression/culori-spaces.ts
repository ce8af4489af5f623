// Sassy hands colours to culori, which reads spaces that CSS lacks: `color(--okhsl 200 0.5 0.5)`.
import { fromComponents, inGamut, toComponents, toHex } from '@huewright/colour';
import type { Rgb } from '@huewright/colour';
import {
  convertItpToXyz65,
  convertXybToRgb,
  convertXyz65ToRgb,
  modeCubehelix,
  modeDlab,
  modeDlch,
  modeHsi,
  modeHsv,
  modeJab,
  modeJch,
  modeLab65,
  modeLch65,
  modeLchuv,
  modeLuv,
  modeOkhsl,
  modeOkhsv,
  modeYiq,
} from 'culori/fn';
import { asNumber } from './value';

interface Space {
  channels: readonly string[];
  toMode: { rgb(colour: never): Rgb };
}

const SPACES = new Map<string, Space>([
  ['--cubehelix', modeCubehelix],
  ['--din99o-lab', modeDlab],
  ['--din99o-lch', modeDlch],
  ['--hsi', modeHsi],
  ['--hsv', modeHsv],
  [
    '--ictcp',
    {
      channels: ['i', 't', 'p'],
      toMode: { rgb: (itp) => convertXyz65ToRgb(convertItpToXyz65(itp)) },
    },
  ],
  ['--jzazbz', modeJab],
  ['--jzczhz', modeJch],
  ['--lab-d65', modeLab65],
  ['--lch-d65', modeLch65],
  ['--lchuv', modeLchuv],
  ['--luv', modeLuv],
  ['--okhsl', modeOkhsl],
  ['--okhsv', modeOkhsv],
  ['--xyb', { channels: ['x', 'y', 'b'], toMode: { rgb: convertXybToRgb } }],
  ['--yiq', modeYiq],
]);

const CALL = /^color\((\S+)\s+([^\s/]+)\s+([^\s/]+)\s+([^\s/]+)\s*(?:\/\s*(\S+))?\)$/;

function readComponent(word: string): number {
  if (word === 'none') return 0;
  return word.endsWith('%') ? (asNumber(word.slice(0, -1)) ?? NaN) / 100 : (asNumber(word) ?? NaN);
}

/** A colour in one of culori's spaces as CSS: hex, or `color(srgb …)` with channels beyond 0 and 1. */
export function readCuloriColour(text: string): string | undefined {
  const [, name = '', first = '', second = '', third = '', opacity = '1'] = CALL.exec(text) ?? [];
  const space = SPACES.get(name);
  if (!space) return;
  const components = [first, second, third].map(readComponent);
  const source = Object.fromEntries(components.map((value, i) => [space.channels[i], value]));
  const { r, g, b } = space.toMode.rgb(source as never);
  const alpha = Math.min(1, Math.max(0, readComponent(opacity)));
  if (![...components, r, g, b, alpha].every(Number.isFinite)) return;
  const colour: Rgb = { mode: 'rgb', r, g, b, ...(alpha < 1 && { alpha }) };
  return inGamut(colour) ? toHex(colour) : fromComponents(toComponents(colour));
}
