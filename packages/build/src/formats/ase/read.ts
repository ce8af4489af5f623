import { toHex } from '@huewright/colour';
import type { Report } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import type { BinarySource } from '../../plugins/plugin';
import { problem } from '../../problem';
import { listSome } from '../../sets/list-some';
import { titleOf, toSwatchSet, type SwatchGroup } from '../shared/swatches/swatch-set';
import { createCursor, type Cursor } from './cursor';
import { BLOCKS, SIGNATURE } from './layout';

const KNOWN_BLOCKS: number[] = Object.values(BLOCKS);

function refuse(message: string): never {
  throw problem('invalid-ase', message);
}

const cutShort = (): never => refuse('This swatch file is cut short. Save or copy it again.');

/** The colour as CSS, or nothing for one that is made of inks. */
function readColour(block: Cursor, name: string): string | undefined {
  function channel(least = 0, most = 1): number {
    const value = block.float();
    // A float may be a hair past its end.
    if (value >= least - 1e-4 && value <= most + 1e-4) return value;
    return refuse(`"${name}" has the value ${value}, which is not from ${least} to ${most}.`);
  }
  const rounded = (value: number): number => Number(value.toFixed(3));

  const model = block.letters(4).trim();
  switch (model.toUpperCase()) {
    case 'RGB':
      return toHex({ mode: 'rgb', r: channel(), g: channel(), b: channel() });
    case 'GRAY': {
      const level = channel();
      return toHex({ mode: 'rgb', r: level, g: level, b: level });
    }
    // Adobe's Lab has the white of CSS's lab(), D50.
    case 'LAB':
      return `lab(${[100 * channel(), channel(-128, 128), channel(-128, 128)].map(rounded).join(' ')})`;
    case 'CMYK':
      return undefined;
    default:
      return refuse(`"${name}" is in the colour model "${model}", not RGB, Lab, Gray or CMYK.`);
  }
}

export function readAse({ path, bytes }: BinarySource, report: Report): TokenSet {
  const file = createCursor(bytes, cutShort);
  if (bytes.length < SIGNATURE.length || file.letters(SIGNATURE.length) !== SIGNATURE)
    refuse(
      'This is not an Adobe swatch file: it does not start with "ASEF". Aseprite pictures have the same ending.',
    );
  const [version] = [file.u16(), file.u16()];
  // Some programs write 1.0 the wrong way round.
  if (version > 1)
    refuse(`This swatch file is of version ${version}, and only version 1 is known.`);
  const promised = file.u32();

  const loose: SwatchGroup = { name: '', swatches: [] };
  const groups = [loose];
  const inks: string[] = [];
  let group = loose;
  // Some programs leave the ends of groups out of the count, so it is read as a least.
  for (let count = 0; count < promised || !file.isAtEnd(); count++) {
    const kind = file.u16();
    if (!KNOWN_BLOCKS.includes(kind)) {
      if (kind === 0 && count >= promised) break; // Padding.
      refuse(`Block ${count + 1} of this swatch file is neither a colour nor a group.`);
    }
    const block = file.part(file.u32());
    if (kind === BLOCKS.groupStart) groups.push((group = { name: block.name(), swatches: [] }));
    else if (kind === BLOCKS.groupEnd) group = loose;
    else {
      const name = block.name();
      const colour = readColour(block, name);
      if (colour) group.swatches.push({ name, colour });
      else inks.push(`"${name}"`);
    }
  }

  if (inks.length > 0)
    report({
      severity: 'warning',
      code: 'cmyk-left-out',
      message: `A CMYK swatch has no screen colour without its print profile, so these are left out: ${listSome(inks)}. Convert them to RGB in the program that made them.`,
    });
  return toSwatchSet(titleOf(path), groups);
}
