/**
 * The items of a typed list. Semicolons always part them. Commas and spaces may also stand inside
 * one, as in "2,5" or "no answer", so they part only what does not make sense whole.
 */
export function splitList(text: string, makesSense: (item: string) => boolean): string[] {
  const split = (item: string, [mark, ...weaker]: RegExp[]): string[] => {
    if (!mark || makesSense(item)) return [item];
    const parts = item.split(mark).flatMap((part) => split(part.trim(), weaker));
    return parts.some(makesSense) ? parts : [item];
  };
  return text
    .split(';')
    .flatMap((item) => split(item.trim(), [/,\s/, /\s/, /,/]))
    .filter((item) => item !== '');
}
