import { selectModes } from '@huewright/css';
import { hasValueIn, type TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../../plugins/plugin';
import {
  axesOf,
  choiceOf,
  defaultOf,
  findTwin,
  uniteModifiers,
  type Modifier,
} from '../../../sets/choices';
import { printJson } from '../../shared/print-json';
import { toPointer } from '../document/references';
import { keptOfSet, VENDOR } from '../set/kept';
import type { SetDetails } from '../set/set-details';
import { placeToken, type Placement } from './place-token';
import { tabulateColours, tabulateOthers, type Writing } from './tables';
import { writePaths } from './write-paths';

/** A `Map` keeps a name such as "500" in its place. */
type Group = Map<string, unknown>;

const SCHEMAS = 'https://www.designtokens.org/schemas/2025.10';

/** What a set has and DTCG lacks, with each token under the name that it is written as. */
function writeDetails(
  set: TokenSet,
  prefixes: TokenSet['prefixes'],
  paths: Map<string, string[]>,
): SetDetails {
  const isWritten = (id: string): boolean => paths.has(id);
  const toName = (id: string): string => paths.get(id)?.join('.') ?? id;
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
function nest(tokens: Placement[], propertiesOf: (name: string) => object | undefined): Group {
  const createGroup = (path: string[]): Group =>
    new Map(Object.entries(propertiesOf(path.join('.')) ?? {}));
  const root = createGroup([]);
  for (const { path, json } of tokens) {
    let group = root;
    for (const [i, name] of path.slice(0, -1).entries()) {
      if (!group.has(name)) group.set(name, createGroup(path.slice(0, i + 1)));
      group = group.get(name) as Group;
    }
    group.set(path.at(-1) ?? '', json);
  }
  return root;
}

/** The modifiers that change any token, in the order and with the words of the resolver they came from. */
function listModifiers(set: TokenSet): Modifier[] {
  const { modifiers: read = [], others = [] } = keptOfSet(set);
  const position = (one: Modifier): number =>
    read.findIndex((known) => known === findTwin(one, read));
  const axes = axesOf(set);
  const ofOthers = uniteModifiers(others.map(({ modifiers }) => modifiers));
  // A modifier with a dark context need not be the one that makes the colours dark.
  const apart = read.filter(
    (one) =>
      ofOthers.some(({ name }) => name === one.name) &&
      !axes.some((axis) => findTwin(axis, read) === one),
  );
  return uniteModifiers([[...axes, ...apart], ofOthers])
    .filter(({ contexts }) => contexts.length > 1)
    .map((one) => ({ ...one, description: findTwin(one, read)?.description }))
    .sort((a, b) => position(a) - position(b));
}

/** Every token in the sources that must hold it, with other types where they stood among the colours. */
function placeTokens(writing: Writing): Placement[] {
  const { set, paths } = writing;
  const tableOfColour = tabulateColours(writing);
  const tableOfOther = tabulateOthers(writing);
  const others = (keptOfSet(set).others ?? []).map((token) => ({
    at: token.position - 0.5,
    placements: placeToken(tableOfOther(token)),
  }));
  const colours = set.tokens.map((token, at) => ({
    at,
    placements: paths.has(token.id) ? placeToken(tableOfColour(token)) : [],
  }));
  return [...colours, ...others]
    .sort((a, b) => a.at - b.at)
    .flatMap(({ placements }) => placements);
}

/** One mode gives a token file. Several give a resolver that holds its tokens itself. */
export function writeDtcg(set: TokenSet, { options, stem, report }: WriteContext): OutputFile {
  const kept = keptOfSet(set);
  const modes = selectModes(set, options);
  const colours = set.tokens
    .filter(({ layer }) => options.layers?.includes(layer) ?? true)
    .filter((token) => modes.some((mode) => hasValueIn(token, mode)));
  const prefixes = options.prefixes ? { ...set.prefixes, ...options.prefixes } : set.prefixes;
  const paths = writePaths([...colours, ...(kept.others ?? [])], prefixes, report);
  const modifiers = options.mode === undefined ? listModifiers(set) : [];
  const placements = placeTokens({
    set,
    paths,
    modes,
    modifiers,
    colourModifiers: modifiers.filter((one) => findTwin(one, axesOf(set))),
    held: options.mode === undefined ? new Map() : choiceOf(set, options.mode),
    hasReferences: options.references !== false,
  });

  const groups = new Map(kept.groups.map(({ path, properties }) => [path.join('.'), properties]));
  const details = {
    ...writeDetails(set, prefixes, paths),
    mode: modes.length === 1 ? modes[0] : undefined,
  };
  const root = groups.get('');
  groups.set('', { ...root, $extensions: { ...root?.$extensions, [VENDOR]: details } });
  const base = nest(
    placements.filter(({ modifier }) => !modifier),
    (name) => groups.get(name),
  );
  const print = (document: object): string => printJson(document, options.minify);
  if (modifiers.length === 0)
    return {
      name: `${stem}.tokens.json`,
      contents: print(new Map([['$schema', `${SCHEMAS}/format.json`], ...base])),
    };

  function writeModifier(modifier: Modifier): [string, object] {
    const contexts = modifier.contexts.map((context): [string, Group[]] => {
      const own = placements.filter((one) => one.modifier === modifier && one.context === context);
      return [
        context,
        own.length > 0 ? [nest(own, (name) => ({ $type: groups.get(name)?.$type }))] : [],
      ];
    });
    const { name, description } = modifier;
    return [name, { description, default: defaultOf(modifier), contexts: new Map(contexts) }];
  }
  const order = [['sets', 'base'], ...modifiers.map(({ name }) => ['modifiers', name])];
  const resolver = {
    $schema: `${SCHEMAS}/resolver.json`,
    name: set.metadata.name,
    version: '2025.10',
    description: set.metadata.description,
    resolutionOrder: order.map((steps) => ({ $ref: toPointer(steps) })),
    sets: { base: { sources: [base] } },
    modifiers: new Map(modifiers.map(writeModifier)),
  };
  return { name: `${stem}.resolver.json`, contents: print(resolver) };
}
