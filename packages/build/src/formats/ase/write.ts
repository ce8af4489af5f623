import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import { chartModes, type Swatch } from '../shared/charts/chart-modes';
import { channelsOf, onOneLine, swatchGroups } from '../shared/swatches/swatch-groups';
import { BLOCKS, SIGNATURE } from './layout';

// Editing a global swatch recolours everything that is drawn with it.
const GLOBAL = 0;
const LONGEST_NAME = 0xfffe;

const u16 = (value: number): number[] => [value >> 8, value & 0xff];
const u32 = (value: number): number[] => [...u16(value >>> 16), ...u16(value & 0xffff)];
const unitsOf = (text: string): number[] => text.split('').map((unit) => unit.charCodeAt(0));

function float(value: number): number[] {
  const view = new DataView(new ArrayBuffer(4));
  view.setFloat32(0, value);
  return [...new Uint8Array(view.buffer)];
}

function nameOf(text: string): number[] {
  const units = [...unitsOf(onOneLine(text).slice(0, LONGEST_NAME)), 0];
  return [units.length, ...units].flatMap(u16);
}

const block = (kind: number, body: number[]): number[] => [
  ...u16(kind),
  ...u32(body.length),
  ...body,
];

function colourBlock({ name, colour }: Swatch): number[] {
  const channels = channelsOf(colour).flatMap((channel) => float(channel / 255));
  return block(BLOCKS.colour, [...nameOf(name), ...unitsOf('RGB '), ...channels, ...u16(GLOBAL)]);
}

function toAse(groups: [string, Swatch[]][], suffix: string): Uint8Array {
  const blocks = groups.flatMap(([group, swatches]) => [
    block(BLOCKS.groupStart, nameOf(group + suffix)),
    ...swatches.map(({ name, colour }) => colourBlock({ name: name + suffix, colour })),
    block(BLOCKS.groupEnd, []),
  ]);
  const header = [...unitsOf(SIGNATURE), ...u16(1), ...u16(0), ...u32(blocks.length)];
  return Uint8Array.from([header, ...blocks].flat());
}

export const writeAse = (set: TokenSet, context: WriteContext): OutputFile[] =>
  chartModes(set, context, { withOthers: true }).map((mode, i) => ({
    name: `${mode.stem}.ase`,
    contents: '',
    // A document holds one swatch of a name, so those of the other modes carry their mode.
    bytes: toAse(swatchGroups(set, mode, context), i === 0 ? '' : ` ${mode.name}`),
  }));
