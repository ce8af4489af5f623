import { contrastRatio, toRgb } from '@huewright/colour';

const contrastOf = ({ colour, behind }) => contrastRatio(colour, behind);

/** Greys, and the tinted ones that libraries use. Palettes have audits of their own. */
function isGrey(colour) {
  const { r, g, b } = toRgb(colour);
  return Math.max(r, g, b) - Math.min(r, g, b) < 0.16;
}

/** Text needs 4.5:1, or 3:1 on a coloured mark, where the library picks its colour. */
const isUnreadable = (part) =>
  part.kind === 'text' && contrastOf(part) < (isGrey(part.behind) ? 4.5 : 3);

/**
 * A library is made for a light page, so that says how strong a grey line or fill is meant to be.
 * In dark, a clear one must keep 3:1 and a fainter one most of what it had, and a quiet one must not glare.
 */
function judgeShape(inDark, inLight) {
  if (!inLight || ![inDark.own, inDark.behind, inLight.own].every(isGrey)) return undefined;
  const [found, meant] = [inDark, inLight].map(contrastOf);
  if (found < Math.min(3, meant ** 0.6)) return 'fades';
  return meant < 2 && found > 4 ? 'glares' : undefined;
}

/** What is wrong with the same charts drawn in light and in dark, given as lists of their parts. */
export function findFaults(light, dark) {
  const keyOf = ({ chart, place, kind }) => `${chart} ${place} ${kind}`;
  const inLight = new Map(light.map((part) => [keyOf(part), part]));
  const faults = [
    ...[...light, ...dark].filter(isUnreadable).map((part) => [part, 'is unreadable']),
    ...dark
      .filter(({ kind }) => kind !== 'text')
      .map((part) => [part, judgeShape(part, inLight.get(keyOf(part)))]),
  ];
  const lines = faults
    .filter(([, fault]) => fault)
    .map(
      ([{ chart, kind, name = '', colour, behind }, fault]) =>
        `${chart}: ${kind} ${fault}, ${colour} on ${behind} ${name}`,
    );
  return [...new Set(lines)];
}
