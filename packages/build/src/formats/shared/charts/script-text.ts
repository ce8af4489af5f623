const NEEDS_ESCAPE = /[^ -~]|["\\]/gu;
// Neither language has a string for these.
const UNREPRESENTABLE = /[\0\p{Surrogate}]/gu;

const escape = (character: string): string =>
  `\\U${(character.codePointAt(0) ?? 0).toString(16).padStart(8, '0')}`;

/** A string that Python and R read alike, in ASCII so that the machine's encoding has no say. */
export const quoteForScript = (text: string): string =>
  `"${text.replace(UNREPRESENTABLE, '\ufffd').replace(NEEDS_ESCAPE, escape)}"`;

/** A file's stem as a name in Python or R: `Café 2` gives `cafe_2`. */
export function toIdentifier(stem: string): string {
  const plain = stem.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const name = (plain.match(/[a-z\d]+/g) ?? []).join('_');
  return /^[a-z]/.test(name) ? name : `brand${name && '_'}${name}`;
}
