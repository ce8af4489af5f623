import { DiagnosticError, type Diagnostic } from '@huewright/diagnostics';
import { LAYERS, type Layer, type Token, type TokenSet } from '@huewright/tokens';
import { assertOneOf, NAME_CASES, type NameOptions } from './options';

const BETWEEN_WORDS = /[^\p{L}\d]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

/** Style Dictionary's kebab case: letters and digits only, with a new word at each capital. */
export function toKebabCase(text: string): string {
  return text.split(BETWEEN_WORDS).filter(Boolean).join('-').toLowerCase();
}

/** A token, or a description of something else that takes a name, such as a gradient. */
export type Owner = Token | string;

const NEEDS_TIDYING = /[^!-~]/;
// CSS reads each of these as U+FFFD, so names that differ only in them are one name.
const UNREPRESENTABLE = /[\0\p{Surrogate}]/gu;

/** Joins a prefix and a path with hyphens, which also stand in for white space. */
export function joinName(prefix: string, path: readonly string[], options: NameOptions): string {
  const joined = path.join('-');
  // Some token files name their tokens as CSS does, dashes and all.
  const bare = joined.startsWith('--') ? joined.slice(2) : joined;
  const name = prefix ? `${prefix}-${bare}` : bare;
  if (options.nameCase === 'kebab') return toKebabCase(name);
  if (!NEEDS_TIDYING.test(name)) return name;
  return name.trim().replace(/\s+/g, '-').replace(UNREPRESENTABLE, '\ufffd');
}

export function prefixOf(set: TokenSet, options: NameOptions, layer: Layer): string {
  const prefix = options.prefixes?.[layer] ?? set.prefixes?.[layer] ?? '';
  return prefix.replace(/^-+|-$/g, '');
}

function describe(owner: Owner): string {
  return typeof owner === 'string' ? owner : `the ${owner.layer} token "${owner.id}"`;
}

/** Calls `claimAll` with a function that claims a name, then throws for every clash at once. */
export function assertDistinct(
  claimAll: (claim: (name: string, owner: Owner) => void) => void,
): void {
  const owners = new Map<string, Owner>();
  const problems: Diagnostic[] = [];
  claimAll((name, owner) => {
    const earlier = owners.get(name);
    if (name === '') {
      const message = `There is no name to write for ${describe(owner)}. Give it one.`;
      problems.push({ severity: 'error', code: 'empty-name', message });
    } else if (earlier !== undefined) {
      const message = `Both ${describe(earlier)} and ${describe(owner)} would be written as "${name}". Rename one, or give their layers different prefixes.`;
      problems.push({ severity: 'error', code: 'name-clash', message });
    } else owners.set(name, owner);
  });
  if (problems.length > 0) throw new DiagnosticError(problems);
}

/** The tokens of the chosen layers, and what each is called. The names may still clash. */
export function listNames(
  set: TokenSet,
  options: NameOptions,
): { tokens: Token[]; names: string[] } {
  const { layers = LAYERS, nameCase = 'keep' } = options;
  assertOneOf('name case', nameCase, NAME_CASES);
  for (const layer of [...layers, ...Object.keys(options.prefixes ?? {})])
    assertOneOf('layer', layer, LAYERS);
  const prefixes = new Map(layers.map((layer) => [layer, prefixOf(set, options, layer)]));
  const tokens = set.tokens.filter(({ layer }) => prefixes.has(layer));
  const names = tokens.map(({ layer, path }) => joinName(prefixes.get(layer) ?? '', path, options));
  return { tokens, names };
}

/**
 * The output name of each token in the chosen layers, by id, in source order. A name is plain text
 * such as `palette-sky-blue`, with no `--` and no escapes. Throws a `DiagnosticError` on a clash.
 *
 * @example
 * import { nameTokens } from 'huewright/css';
 * import { createTokenSet } from 'huewright/tokens';
 *
 * nameTokens(createTokenSet()).get('categorical-1'); // => 'hw-categorical-1'
 */
export function nameTokens(set: TokenSet, options: NameOptions = {}): Map<string, string> {
  const { tokens, names } = listNames(set, options);
  const namesById = new Map<string, string>();
  assertDistinct((claim) =>
    tokens.forEach((token, i) => {
      claim(names[i]!, token);
      namesById.set(token.id, names[i]!);
    }),
  );
  return namesById;
}
