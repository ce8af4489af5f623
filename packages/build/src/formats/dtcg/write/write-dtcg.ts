import { parseColour } from '@huewright/colour';
import type { JsonObject } from '@huewright/diagnostics';
import { indexTokens, valueIn, type Token, type TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../../plugins/plugin';
import { printJson } from '../../shared/print-json';
import { selectModes } from '@huewright/css';
import { VENDOR, type KeptProperties, type KeptSet } from '../set/kept';
import type { SetDetails } from '../set/set-details';
import { writeColour } from './write-colour';
import { writePaths } from './write-paths';

type Group = Map<string, unknown>;

const SCHEMAS = 'https://www.designtokens.org/schemas/2025.10';

function selectTokens(set: TokenSet, modes: string[], { options, report }: WriteContext): Token[] {
  return set.tokens.filter((token) => {
    if (options.layers && !options.layers.includes(token.layer)) return false;
    const odd = modes
      .map((mode) => valueIn(token, mode).colour)
      .find((colour) => !parseColour(colour));
    if (odd === undefined) return true;
    const message = `DTCG holds only fixed colours, so it cannot hold "${token.id}", which is ${odd}.`;
    report({ severity: 'warning', code: 'not-a-fixed-colour', message });
    return false;
  });
}

function writeDetails(
  set: TokenSet,
  prefixes: TokenSet['prefixes'],
  paths: Map<string, string[]>,
): SetDetails {
  const isWritten = (id: string): boolean => paths.has(id);
  const toName = (id: string): string => paths.get(id)!.join('.');
  const palettes = set.palettes
    .filter(({ tokens }) => tokens.every(isWritten))
    .map((palette) => ({ ...palette, tokens: palette.tokens.map(toName), extensions: undefined }));
  const pairs = set.pairs
    ?.filter(({ foreground, background }) => isWritten(foreground) && isWritten(background))
    .map((pair) => ({
      ...pair,
      foreground: toName(pair.foreground),
      background: toName(pair.background),
    }));
  const { metadata, backgrounds } = set;
  return {
    metadata,
    prefixes,
    backgrounds,
    palettes: palettes.length > 0 ? palettes : undefined,
    pairs,
  };
}

/** Puts tokens into groups, each of which starts with the properties that `propertiesOf` gives it. */
function nest(
  tokens: [path: string[], token: JsonObject][],
  propertiesOf: (path: string[]) => object | undefined,
): Group {
  const createGroup = (path: string[]): Group => new Map(Object.entries(propertiesOf(path) ?? {}));
  const root = createGroup([]);
  for (const [path, token] of tokens) {
    let group = root;
    for (const [i, name] of path.slice(0, -1).entries()) {
      if (!group.has(name)) group.set(name, createGroup(path.slice(0, i + 1)));
      group = group.get(name) as Group;
    }
    group.set(path.at(-1)!, token);
  }
  return root;
}

/** One mode gives a token file. Several give a resolver that holds its tokens itself. */
export function writeDtcg(set: TokenSet, context: WriteContext): OutputFile {
  const { options, stem, report } = context;
  const modes = selectModes(set, options);
  const first = modes[0]!;
  const tokens = selectTokens(set, modes, context);
  const prefixes = options.prefixes ? { ...set.prefixes, ...options.prefixes } : set.prefixes;
  const paths = writePaths(tokens, prefixes, report);
  const tokenById = indexTokens(set);

  /** An alias is written only where following it gives the token's colour. */
  function aliasOf(token: Token, mode: string): string | undefined {
    const { colour, alias } = valueIn(token, mode);
    if (options.references === false || alias === undefined || !paths.has(alias)) return undefined;
    return valueIn(tokenById(alias), mode).colour === colour
      ? `{${paths.get(alias)!.join('.')}}`
      : undefined;
  }

  function writeToken(token: Token, mode: string): [string[], JsonObject] {
    const kept = token.extensions?.dtcg as KeptProperties | undefined;
    const impliedLayer = modes.some((other) => aliasOf(token, other)) ? 'semantic' : 'raw';
    const { layer } = token;
    return [
      paths.get(token.id)!,
      {
        $type: 'color',
        $value: aliasOf(token, mode) ?? writeColour(valueIn(token, mode).colour),
        $description: token.description,
        $deprecated: kept?.$deprecated,
        $extensions:
          layer === impliedLayer
            ? kept?.$extensions
            : { ...kept?.$extensions, [VENDOR]: { layer } },
      },
    ];
  }

  const keptGroups = (set.extensions?.dtcg as KeptSet | undefined)?.groups ?? [];
  const groups = new Map(keptGroups.map(({ path, properties }) => [path.join('.'), properties]));
  const details = {
    ...writeDetails(set, prefixes, paths),
    mode: modes.length === 1 ? first : undefined,
  };
  const $extensions = {
    ...groups.get('')?.$extensions,
    [VENDOR]: details,
  };
  groups.set('', { ...groups.get(''), $extensions });
  const base = nest(
    tokens.map((token) => writeToken(token, first)),
    (path) => groups.get(path.join('.')),
  );
  if (modes.length === 1) {
    const document = new Map([['$schema', `${SCHEMAS}/format.json`], ...base]);
    return { name: `${stem}.tokens.json`, contents: printJson(document, options.minify) };
  }

  const spell = (token: Token, mode: string): string =>
    aliasOf(token, mode) ?? valueIn(token, mode).colour;
  const contexts = modes.map((mode): [string, Group[]] => {
    const changed = tokens.filter((token) => spell(token, mode) !== spell(token, first));
    return [
      mode,
      changed.length > 0
        ? [
            nest(
              changed.map((token) => writeToken(token, mode)),
              () => undefined,
            ),
          ]
        : [],
    ];
  });
  const resolver = {
    $schema: `${SCHEMAS}/resolver.json`,
    name: set.metadata.name,
    version: '2025.10',
    description: set.metadata.description,
    resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/theme' }],
    sets: { base: { sources: [base] } },
    modifiers: { theme: { default: first, contexts: new Map(contexts) } },
  };
  return { name: `${stem}.resolver.json`, contents: printJson(resolver, options.minify) };
}
