// Which rules VS Code picks: for a scope, as its matcher vscode-textmate does, and for a semantic token.
import type { TokenColourRule } from './compile/editor-theme';
import { COLOUR_KEYWORDS, RULE_SETTINGS } from './editor-terms';

/** One of the comma-separated selectors of a rule. A rule with no scope has the empty one. */
export interface Selector {
  text: string;
  /** The last word, which the scope itself must match. */
  scope: string;
  /** The words before it, innermost first. */
  parents: string[];
  /** The position of the rule in `tokenColors`. */
  rule: number;
  /** The settings that the rule really sets. */
  settings: string[];
}

/** The selector that wins each setting. */
export type Winners = Map<string, Selector>;

interface Contender {
  parents: string[];
  depth: number;
  winners: Winners;
}

export const wordsOf = (selector: string): string[] => selector.split(/\s+/).filter(Boolean);

/** A colour that failed still counts, so that a query leads to its error. */
function settingsThatCount(settings: unknown): string[] {
  const values = new Map(Object.entries(settings ?? {}));
  return RULE_SETTINGS.filter(
    (name) => values.has(name) && !COLOUR_KEYWORDS.includes(values.get(name)),
  );
}

export function listSelectors(rules: TokenColourRule[]): Selector[] {
  return rules.flatMap(({ scope = '', settings: written }, rule) => {
    const texts = typeof scope === 'string' ? scope.replace(/^,+|(?<!,),+$/g, '').split(',') : [];
    const settings = settingsThatCount(written);
    return texts.map(wordsOf).map((words) => {
      const [last = '', ...parents] = [...words].reverse();
      return { text: words.join(' '), scope: last, parents, rule, settings };
    });
  });
}

const covers = (selector: string, scope: string): boolean =>
  scope === selector || scope.startsWith(`${selector}.`);

function parentsMatch(parents: string[], ancestors: string[]): boolean {
  let at = ancestors.length - 1;
  for (let i = 0; i < parents.length; i++) {
    const isChild = parents[i] === '>';
    const parent = parents[isChild ? ++i : i];
    while (parent && !isChild && at >= 0 && !covers(parent, ancestors[at]!)) at--;
    if (!parent || at < 0 || !covers(parent, ancestors[at--]!)) return false;
  }
  return true;
}

/** The deeper scope first, then the longer parent names, then the more parents. */
function bySpecificity(a: Contender, b: Contender): number {
  const [own, other] = [a, b].map(({ parents }) => parents.filter((word) => word !== '>'));
  const longer = own!.map((word, i) => (other![i] ?? word).length - word.length).find(Boolean);
  return b.depth - a.depth || longer || b.parents.length - a.parents.length;
}

/** The order in which the matcher takes in selectors. Among equals, the later comes last and wins. */
function byIntake(a: Selector, b: Selector): number {
  const [own, other] = [a.parents.join('\0'), b.parents.join('\0')];
  return (
    a.scope.length - b.scope.length ||
    a.parents.length - b.parents.length ||
    Number(own > other) - Number(own < other)
  );
}

function matchScope(selectors: Selector[], scope: string, ancestors: string[]): Winners {
  const plain: Contender = { parents: [], depth: 0, winners: new Map() };
  const contenders = new Map([['', plain]]);
  for (const selector of selectors
    .filter((selector) => covers(selector.scope, scope))
    .sort(byIntake)) {
    const { parents } = selector;
    const key = parents.join(' ');
    // A selector with parents starts from what the plain ones have set so far.
    const contender = contenders.get(key) ?? { parents, depth: 0, winners: new Map(plain.winners) };
    contender.depth = selector.scope.length;
    for (const setting of selector.settings) contender.winners.set(setting, selector);
    contenders.set(key, contender);
  }
  const matching = [...contenders.values()].filter(({ parents }) =>
    parentsMatch(parents, ancestors),
  );
  return matching.sort(bySpecificity)[0]!.winners;
}

/** The winners for text inside `scopes`, outermost first. Each scope overrides those around it. */
export function matchScopes(selectors: Selector[], scopes: string[]): Winners {
  const defaults = selectors.filter(({ scope }) => scope === '');
  return new Map([
    ...defaults.flatMap((selector) =>
      selector.settings.map((setting) => [setting, selector] as const),
    ),
    ...scopes.flatMap((scope, i) => [...matchScope(selectors, scope, scopes.slice(0, i))]),
  ]);
}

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
