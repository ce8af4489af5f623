/** `not-actually-black`, `brand_blue` and `lightBlue` as words with capitals. */
export function toTitleCase(name: string): string {
  const words = name.split(/[\s._-]+|(?<=\p{Ll})(?=\p{Lu})/u).filter(Boolean);
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(' ') || name;
}
