export interface SemanticSelector {
  /** `*` for any. */
  type: string;
  /** Sorted, since their order means nothing. */
  modifiers: string[];
  language?: string;
}

const SELECTOR = /^(\w[\w+-]*|\*)((?:\.\w[\w+-]*)*)(?::(\w[\w+-]*))?$/;

/** Reads `type.modifier.modifier:language`. */
export function parseSemanticSelector(text: string): SemanticSelector | undefined {
  const [, type, modifiers = '', language] = SELECTOR.exec(text) ?? [];
  return type ? { type, modifiers: modifiers.split('.').slice(1).sort(), language } : undefined;
}

/** The same for every spelling of one selector. */
export const semanticId = ({ type, modifiers, language }: SemanticSelector): string =>
  `${[type, ...modifiers].join('.')}:${language ?? ''}`;

/** VS Code's score for a selector on a token, or nothing where it does not match. The highest wins. */
export function semanticScore(
  { type, modifiers, language }: SemanticSelector,
  token: SemanticSelector,
): number | undefined {
  const matches =
    (type === '*' || type === token.type) &&
    (!language || language === token.language) &&
    modifiers.every((modifier) => token.modifiers.includes(modifier));
  return matches
    ? (type === '*' ? 0 : 100) + 100 * modifiers.length + (language ? 10 : 0)
    : undefined;
}
