// Colours given as numbers. Whether they run to 1 or to 255 is settled once for the whole list.
import { toHex } from '../convert';
import type { Atom } from './pieces';
import type { Channels, Found, Reading } from './reading';

type Scale = 1 | 255;

const valueOf = ({ text }: Atom): number => parseFloat(text);
const isPercentage = ({ text }: Atom): boolean => text.endsWith('%');

export const isOpaque = (alpha: Atom): boolean =>
  isPercentage(alpha) ? valueOf(alpha) === 100 : [1, 255].includes(valueOf(alpha));

/** The scale that a colour's own numbers show. `1 0 0` shows neither. */
function scaleOf(channels: Channels): Scale | undefined {
  const plain = channels.slice(0, 3).filter((atom) => !isPercentage(atom));
  if (plain.some((atom) => valueOf(atom) > 1)) return 255;
  return plain.some(({ text }) => text.includes('.') && parseFloat(text) > 0) ? 1 : undefined;
}

function whyNot(channels: Channels, scales: Set<Scale | undefined>): string | undefined {
  const rgb = channels.slice(0, 3);
  if (rgb.every(isPercentage) || rgb.every((atom) => valueOf(atom) === 0)) return;
  const isFractional = rgb.some((atom) => !Number.isInteger(valueOf(atom)));
  if (rgb.some(isPercentage) || (scaleOf(channels) === 255 && isFractional))
    return 'does not look like red, green and blue. Name its space, as in hsl(210 40% 50%).';
  if (scales.has(1) && scales.has(255) && scaleOf(channels) === 1)
    return 'runs from 0 to 1, while other colours here run to 255. Use one scale.';
  if (!scales.has(1) && !scales.has(255))
    return 'may run from 0 to 1 or from 0 to 255. Write 1 as 1.0, or use rgb() or hex.';
}

/** Gives the function that turns a list's numbers into hex, or reports why it cannot. */
export function createChannelReader(
  reading: Reading,
): (channels: Channels, found: Found) => string | undefined {
  const scales = new Set(
    reading.found.map(({ value }) => (Array.isArray(value) ? scaleOf(value) : undefined)),
  );
  const scale = scales.has(255) ? 255 : 1;

  return (channels, found) => {
    const doubt = whyNot(channels, scales);
    if (doubt) return void reading.report(found, 'ambiguous-colour', doubt);
    const shares = channels.map((atom, i) => {
      if (isPercentage(atom)) return valueOf(atom) / 100;
      const isAlphaToOne = i === 3 && valueOf(atom) <= 1;
      return valueOf(atom) / (isAlphaToOne ? 1 : scale);
    });
    if (shares.some((share) => share < 0 || share > 1))
      return void reading.report(found, 'not-a-colour', `has a number outside 0 to ${scale}.`);
    const [r, g, b, alpha] = shares;
    return toHex({ mode: 'rgb', r, g, b, alpha });
  };
}
