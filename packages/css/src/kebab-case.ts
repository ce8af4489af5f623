const BETWEEN_WORDS = /[^\p{L}\d]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

/** Style Dictionary's kebab case: letters and digits only, with a new word at each capital. */
export function toKebabCase(text: string): string {
  return text.split(BETWEEN_WORDS).filter(Boolean).join('-').toLowerCase();
}
