/** Lower-case words of any script, with hyphens between and no accents on Latin letters. */
export function hyphenate(text: string): string {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=[a-z])\p{M}+/gu, '')
    .normalize();
  return plain.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu)?.join('-') ?? '';
}

/** The ASCII words of {@link hyphenate}, as slugs and ids need. Empty where there are none. */
export const slugify = (text: string): string =>
  hyphenate(text)
    .match(/[a-z\d]+/g)
    ?.join('-') ?? '';
