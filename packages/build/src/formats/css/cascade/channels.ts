// Tailwind 3 projects keep only a colour's numbers in a variable, and write `hsl(var(--ring) / 0.5)`.
import { parseCssColour } from '@huewright/colour';
import type { Wrappers } from '../stylesheet/stylesheet';
import { mayBeColour } from './may-be-colour';

const NUMBER = String.raw`[-+]?[\d.]+`;
const CHANNEL = `${NUMBER}(?:%|deg)?`;
const ALPHA = String.raw`(?: ?[,/] ?[\d.]+%?)?`;
const ANY_CHANNELS = new RegExp(`^${CHANNEL}(?:[ ,]+${CHANNEL}){2}${ALPHA},?$`, 'i');
/** Only `hsl()` is commonly written with a plain number first and a percentage last. */
const HSL_CHANNELS = new RegExp(
  `^${NUMBER}(?:deg|turn|g?rad)?[ ,]+${NUMBER}%?[ ,]+${NUMBER}%${ALPHA}$`,
  'i',
);
const FUNCTION_IN_NAME = /(?<=^|-)(?:rgb|hsl|oklch)(?=$|-)/;

export const areChannels = (text: string): boolean => ANY_CHANNELS.test(text);

function findWrapper(text: string, names: string[], wrappers: Wrappers): string | undefined {
  const [name = ''] = names;
  const used = names.map((one) => wrappers.byVariable.get(one)).find(Boolean);
  if (used) return used;
  if (HSL_CHANNELS.test(text)) return 'hsl';
  return FUNCTION_IN_NAME.exec(name)?.[0] ?? (mayBeColour(name) ? wrappers.otherwise : undefined);
}

/** Bare numbers as a colour. `names` are their variable, and any that it took them from. */
export function wrapChannels(
  text: string,
  names: string[],
  wrappers: Wrappers,
): string | undefined {
  const wrapper = findWrapper(text, names, wrappers);
  const wrapped = `${wrapper}(${text})`;
  return wrapper && parseCssColour(wrapped) ? wrapped : undefined;
}
