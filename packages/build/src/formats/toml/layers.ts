import { createSuggester, DiagnosticError, limitExceeded, LIMITS } from '@huewright/diagnostics';
import type { JsonObject } from '@huewright/diagnostics';
import type { Layer, Token } from '@huewright/tokens';
import { notAColour, readColourText } from '../shared/colour-text';
import { circularReference, followAliases, lookUp, type Link } from '../shared/follow-aliases';
import { isTable, type TomlDocument } from './document';

interface Entry extends Link<Entry> {
  layer: Layer;
  /** From the top of the file: `palette`, the layer's table, then the token's own path. */
  keys: string[];
  name: string;
  value: unknown;
  colour?: string;
}

/** In the order in which a reference is looked up. */
export const TABLES: Record<string, Layer> = {
  colors: 'raw',
  semantic: 'semantic',
  components: 'component',
};

const LITERAL = /^#|\)$|^transparent$/i;

const BARE_HEX = /^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
/** Bare hex that could as well be a name, such as `500` or `facade`. */
const WORD_OR_SHADE = /^(?:.{3,4}|[a-z]+)$/i;

const idOf = ({ layer, name }: Entry): string => `${layer}.${name}`;

function listEntries(palette: JsonObject, toml: TomlDocument): Entry[] {
  const entries: Entry[] = [];
  function visit(value: unknown, keys: string[], layer: Layer): void {
    if (keys.length > LIMITS.depth)
      throw new DiagnosticError([
        { ...limitExceeded('depth', 'The nesting'), ...toml.locate(keys, 'key') },
      ]);
    if (isTable(value))
      for (const key of toml.keys(value, keys)) visit(value[key], [...keys, key], layer);
    else if (keys.length > 2) entries.push({ layer, keys, name: keys.slice(2).join('.'), value });
    else toml.error('invalid-value', `"${keys[1]}" must be a table: [${keys.join('.')}].`, keys);
  }
  for (const table of Object.keys(palette))
    if (Object.hasOwn(TABLES, table)) visit(palette[table], ['palette', table], TABLES[table]!);
  return entries;
}

/** The tokens of the three layers, with their references resolved. */
export function readLayers(palette: JsonObject, mode: string, toml: TomlDocument): Token[] {
  const entries = listEntries(palette, toml);
  const error = ({ keys }: Entry, code: string, message: string): void =>
    toml.error(code, message, keys);

  const byName = new Map<string, Entry>();
  for (const layer of Object.values(TABLES).reverse())
    for (const entry of entries) {
      if (entry.layer !== layer) continue;
      if (byName.get(entry.name)?.layer === layer)
        error(entry, 'duplicate-key', `"${entry.name}" stands twice in this layer. Rename one.`);
      byName.set(entry.name, entry);
    }
  const suggest = createSuggester(() => byName.keys());

  for (const entry of entries) {
    const { layer, name, value } = entry;
    if (typeof value !== 'string') {
      error(entry, 'invalid-value', `"${name}" must be a colour or a name, in quotes.`);
      continue;
    }
    const text = value.trim();
    if (layer === 'raw' || (LITERAL.test(text) && !byName.has(text))) {
      entry.colour = readColourText(text);
      const hint = byName.has(text) ? ' References belong in [palette.semantic].' : '';
      if (!entry.colour) error(entry, 'invalid-colour', notAColour(text) + hint);
    } else if (BARE_HEX.test(text) && !byName.has(text)) {
      entry.colour = readColourText(text);
      const suggestion = WORD_OR_SHADE.test(text) && suggest(text);
      if (suggestion) {
        const message = `There is no colour named "${text}", so it is read as hex.${suggestion} For hex, write "#${text}".`;
        toml.warning('ambiguous-hex', message, entry.keys);
      }
    } else {
      // A bare `blue` is taken for a name, so that a missing colour cannot pass as CSS.
      entry.target = lookUp(byName, text) ?? null;
      if (!entry.target)
        error(
          entry,
          'unknown-reference',
          `There is no colour "${text}".${suggest(text) || ' Define it, or write a colour as #hex.'}`,
        );
    }
  }
  followAliases(entries, (cycle) => {
    const { code, message } = circularReference(cycle.map(({ name }) => name));
    error(cycle[0]!, code, message);
  });

  return entries.flatMap((entry) => {
    const { layer, keys, target, end } = entry;
    if (!end?.colour) return [];
    const value = { colour: end.colour, ...(target && { alias: idOf(target) }) };
    return { id: idOf(entry), path: keys.slice(2), layer, values: { [mode]: value } };
  });
}
