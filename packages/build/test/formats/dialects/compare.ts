import { toHex, toRgb } from '@huewright/colour';
import { valueIn } from '@huewright/tokens';

export const hexByName = (set, mode = set.modes[0]) =>
  Object.fromEntries(
    set.tokens.map((token) => [token.path.join('-'), toHex(valueIn(token, mode).colour)]),
  );

/** The names whose colours are missing, or further apart than one step of a byte. */
export function differences(set, mode, wanted) {
  const ours = new Map(
    set.tokens.map((token) => [token.path.join('-'), valueIn(token, mode).colour]),
  );
  const channels = (colour) => {
    const { r, g, b, alpha = 1 } = toRgb(colour);
    return [r, g, b, alpha];
  };
  const isNear = (a, b) =>
    channels(a).every((value, i) => Math.abs(value - channels(b)[i]) < 1.01 / 255);
  return Object.entries(wanted)
    .filter(([name, colour]) => !ours.has(name) || !isNear(ours.get(name), colour))
    .map(([name, colour]) => `${name} is ${ours.get(name)}, not ${colour}`);
}
