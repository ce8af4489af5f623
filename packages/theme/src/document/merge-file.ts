import { didYouMean, LIMITS } from '@huewright/diagnostics';
import { limitAt, quote, type Problems } from '../problems';
import { forEachValue, isEmpty, mergeNodes } from '../syntax/node';
import type { Keys, Node, Pair, Scalar } from '../syntax/node';
import { hasShape, itemsOf, pairsOf } from '../syntax/shape';
import { reportOldImports } from './config';
import { CHART_TARGETS, createLayers } from './document';
import type { Entry, Fields, Layers, Section, ThemeDocument } from './document';
import { mergeStyles } from './semantic-styles';

const TOP_KEYS = ['config', 'palette', 'vars', 'modes', 'charts', 'background', 'pairs', 'theme'];
const THEME_KEYS = ['colors', 'tokenColors', 'semanticTokenColors'];
const MODE_KEYS = ['palette', 'vars', 'theme.colors'];
const CHART_KEYS = [
  'type',
  'colours',
  'name',
  'description',
  'tags',
  'background',
  'marks',
  ...CHART_TARGETS,
];
const PAIR_KEYS = ['foreground', 'background', 'ratio'];
const MODE_NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u;

function warnOfUnknownKey(pair: Pair, known: readonly string[], problems: Problems): void {
  const advice = didYouMean(pair.key, known) || ` The keys here are ${known.join(', ')}.`;
  problems.warning(
    'unknown-key',
    `${quote(pair.key)} means nothing here, and is left out.${advice}`,
    pair,
  );
}

function fieldsOf(node: Node, subject: string, problems: Problems): Fields {
  const fields = new Map<string, Node>();
  for (const { key, value } of pairsOf(node, subject, problems))
    fields.set(key, mergeNodes(fields.get(key), value));
  return { fields, source: node.source, offset: node.offset };
}

function knownFields(node: Node, subject: string, known: string[], problems: Problems): Fields {
  const fields: Fields['fields'] = new Map();
  for (const pair of pairsOf(node, subject, problems)) {
    const key = pair.key.replace(/^colors$/, 'colours');
    if (known.includes(key)) fields.set(key, pair.value);
    else warnOfUnknownKey(pair, known, problems);
  }
  return { fields, source: node.source, offset: node.offset };
}

function mergeCharts({ charts }: ThemeDocument, node: Node, problems: Problems): void {
  for (const { key, value, source, offset } of pairsOf(node, '"charts"', problems)) {
    const { fields } = knownFields(value, `The chart ${quote(key)}`, CHART_KEYS, problems);
    const merged = new Map([...(charts.get(key)?.fields ?? []), ...fields]);
    if (value.kind === 'map') charts.set(key, { fields: merged, source, offset });
  }
}

function countValues(node: Node): number {
  if (node.kind === 'scalar') return isEmpty(node) ? 0 : 1;
  return node.kind === 'list'
    ? node.items.reduce((sum, item) => sum + countValues(item), 0)
    : node.pairs.reduce((sum, { value }) => sum + countValues(value), 0);
}

/** Merges a section of one file over what came before. Returns how many values it had. */
function mergeSection(layers: Layers, section: Section, node: Node, problems: Problems): number {
  if (!hasShape(node, 'map', `"${section}"`, problems)) return 0;
  // A section past the limit will be refused, so naming its values would be wasted.
  if (node.source.text.length > LIMITS.tokens && countValues(node) > LIMITS.tokens) return Infinity;
  const entries = layers[section];
  let count = 0;
  const set = (name: string, scalar: Scalar, keys: Keys): void => {
    if (name.length >= LIMITS.depth && name.split('.').length > LIMITS.depth)
      problems.add(limitAt('depth', 'The nesting of this name', scalar));
    const earlier = entries.get(name);
    const entry: Entry = { section, name, keys, node: scalar };
    if (section === 'palette' && scalar.text.includes('^')) entry.prior = earlier;
    if (earlier?.node.source === scalar.source && earlier.node !== scalar && !entry.prior)
      problems.warning(
        'duplicate-key',
        `${quote(name)} is set twice in this file, and this value wins. Remove one.`,
        scalar,
      );
    entries.set(name, entry);
    count++;
  };
  // A list replaces an earlier one, so the end of a longer one goes.
  const shorten = (name: string, length: number): void => {
    while (entries.delete(`${name}.${++length}`));
  };
  forEachValue(node, [], set, shorten);
  return count;
}

/** Merges all but the config of one file into the document. Returns how many values it had. */
export function mergeFile(document: ThemeDocument, root: Pair[], problems: Problems): number {
  let count = 0;

  function addSection(layers: Layers, section: Section, node: Node): void {
    count += mergeSection(layers, section, node, problems);
  }

  function addMode(mode: Pair): void {
    if (!MODE_NAME.test(mode.key)) {
      const message = `${quote(mode.key)} cannot name a mode. Start with a letter, and use letters, digits and hyphens.`;
      problems.error('invalid-mode', message, mode);
    }
    const layers = document.modes.get(mode.key) ?? createLayers();
    document.modes.set(mode.key, layers);
    for (const pair of pairsOf(mode.value, 'A mode', problems))
      if (pair.key === 'palette' || pair.key === 'vars') addSection(layers, pair.key, pair.value);
      else if (pair.key !== 'theme') warnOfUnknownKey(pair, MODE_KEYS, problems);
      else
        for (const inner of pairsOf(pair.value, '"theme"', problems))
          if (inner.key === 'colors') addSection(layers, 'colors', inner.value);
          else warnOfUnknownKey(inner, ['colors'], problems);
  }

  function addEditorTheme(node: Node): void {
    document.hasEditorTheme = true;
    for (const pair of pairsOf(node, '"theme"', problems)) {
      const { key, value } = pair;
      if (key === 'colors') addSection(document, key, value);
      else if (key === 'semanticTokenColors') mergeStyles(document.semantic, value, problems);
      else if (key !== 'tokenColors') warnOfUnknownKey(pair, THEME_KEYS, problems);
      else
        for (const rule of itemsOf(value, '"tokenColors"', problems)) {
          document.rules.push(fieldsOf(rule, 'A rule', problems));
          count++;
        }
    }
  }

  for (const pair of root) {
    const { key, value } = pair;
    if (key === 'palette' || key === 'vars') addSection(document, key, value);
    else if (key === 'theme') addEditorTheme(value);
    else if (key === 'modes') pairsOf(value, '"modes"', problems).forEach(addMode);
    else if (key === 'charts') mergeCharts(document, value, problems);
    else if (key === 'pairs') {
      for (const item of itemsOf(value, '"pairs"', problems))
        if (hasShape(item, 'map', 'A pair', problems))
          document.pairs.push(knownFields(item, 'A pair', PAIR_KEYS, problems));
    } else if (key === 'background') {
      if (hasShape(value, 'scalar', '"background"', problems)) document.background = value;
    } else if (key === 'import' || key === 'imports') reportOldImports(pair, problems);
    else if (key !== 'config' && key !== '$schema' && !key.startsWith('x-'))
      warnOfUnknownKey(pair, TOP_KEYS, problems);
  }
  return count;
}
