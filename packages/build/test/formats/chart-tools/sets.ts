import { scratch } from '#support/scratch';
import { toHex } from '@huewright/colour';
import { createInterpolator, createTokenSet, resolvePalettes } from '@huewright/tokens';
import { expect } from 'vitest';
import { build, compile } from '../../../src/index';

export const BUILT_IN = createTokenSet();

export const builtInColours = (slug, mode) =>
  resolvePalettes(BUILT_IN, mode).find((palette) => palette.slug === slug).colours;

export const builtInRamp = (slug, mode) => createInterpolator(builtInColours(slug, mode));

/** Text that would end a string, a comment, a line or a tag in one format or another. */
export const AWKWARD = `a"b'c\\d\n<e>&"""); stop() # é 色 🎨`;

/** A set of one categorical palette, whose tokens are the entries of `colours`. */
export function setOf(colours, { slug = 'series', modes = ['light'], palettes } = {}) {
  const tokens = Object.entries(colours).map(([id, colour]) => ({
    id,
    path: [id],
    layer: 'raw',
    values: { [modes[0]]: { colour } },
  }));
  const whole = [{ slug, type: 'categorical', tokens: Object.keys(colours) }];
  return { metadata: { name: 'Brand' }, modes, tokens, palettes: palettes ?? whole };
}

/** Builds into a new folder that also holds `files`, and returns it. */
export async function buildInFolder(format, set, stem, files = {}) {
  const cwd = scratch(files);
  const { diagnostics } = await build({ cwd, inputs: [{ set, stem }], outputs: [format] });
  expect(diagnostics).toEqual([]);
  return cwd;
}

export const compileAs = (format, set, options) =>
  compile({ inputs: [{ set, stem: 'brand' }], outputs: [format], options });

export async function builtInJson(format, mode) {
  const { outputs } = await compileAs(format, BUILT_IN, { mode });
  return JSON.parse(outputs[0].contents);
}

const channels = (colour) =>
  toHex(colour)
    .match(/\w\w/g)
    .map((pair) => parseInt(pair, 16));

/** Libraries round in their own ways, so a channel may be off by `tolerance`. */
export function expectColours(drawn, wanted, tolerance = 1) {
  const isNear = (colour, i) =>
    wanted[i] &&
    channels(colour).every((value, c) => Math.abs(value - channels(wanted[i])[c]) <= tolerance);
  const evened = drawn.map((colour, i) => toHex(isNear(colour, i) ? wanted[i] : colour));
  expect(evened).toEqual(wanted.map((colour) => toHex(colour)));
}
