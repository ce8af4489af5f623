import { createNamer, DiagnosticError, hasErrors, type Report } from '@huewright/diagnostics';
import type { ChartPalette, Token, TokenSet, TokenSetMetadata } from '@huewright/tokens';
import { asModes } from './as-modes';
import { readValue } from './colour-value';
import { defined } from './defined';
import type { PaletteEntry, PaletteJSON } from './document';
import { displayOrder, keep } from './kept';
import { mend } from './mend';
import { hyphenate } from './names';
import { readTargetTags } from './target-tags';
import { inspect } from './validate';

export interface ParseOptions {
  /** The file name that diagnostics show. */
  file?: string;
  /** Takes the warnings of a document that can be read. */
  report?: Report;
  /** Reads the palettes `x-light` and `x-dark` as `x` in two modes. */
  asModes?: boolean;
}

// PaletteJSON has no modes.
const MODE = 'light';

/** Names each colour by its id, else its name, else its place in the palette. */
function readTokens(entry: PaletteEntry, order: number[], toId: (name: string) => string): Token[] {
  const toName = createNamer(entry.colors.flatMap(({ id }) => id ?? []));
  const tokens = new Array<Token>(order.length);
  for (const [rank, i] of order.entries()) {
    const colour = entry.colors[i]!;
    const path = [entry.slug, colour.id ?? toName(hyphenate(colour.name ?? '') || `${rank + 1}`)];
    tokens[i] = defined<Token>({
      id: toId(path.join('.')),
      path,
      layer: 'raw',
      values: { [MODE]: { colour: readValue(colour, entry.colorRepresentation) } },
      description: colour.notes,
    });
  }
  return tokens;
}

/** PaletteJSON describes palettes and not files, so a set has what all its palettes share. */
function sharedMetadata(entries: PaletteEntry[], file = ''): TokenSetMetadata {
  const shared = (read: (entry: PaletteEntry) => string | undefined): string | undefined =>
    entries.every((entry) => read(entry) === read(entries[0]!)) ? read(entries[0]!) : undefined;
  const stem = file
    .split(/[\\/]/)
    .at(-1)!
    .replace(/(\.palette)?\.json$/i, '');
  return defined({
    name: shared(({ name }) => name) || stem || 'Palettes',
    description: shared(({ description }) => description),
    author: shared(({ author }) => author?.name),
    homepage: shared(({ author }) => author?.url),
    licence: shared(({ license }) => license),
    version: shared(({ version }) => version),
  });
}

/**
 * Reads a document, or its JSON text. Throws a `DiagnosticError` that lists every problem.
 *
 * @example
 * import { parse } from 'huewright/palettejson';
 *
 * const colors = [{ id: 'deep', hex: '#0a52bf' }, { hex: '#c2410c' }];
 * const set = parse({ palettes: [{ name: 'Sea', slug: 'sea', type: 'categorical', colors }] });
 * set.tokens.map(({ id }) => id); // => ['sea.deep', 'sea.2']
 */
export function parse(input: unknown, options: ParseOptions = {}): TokenSet {
  const { file, report } = options;
  const { value, diagnostics } = inspect(input, file, mend);
  if (hasErrors(diagnostics)) throw new DiagnosticError(diagnostics);
  for (const warning of diagnostics) report?.(warning);

  const { palettes: entries, ...header } = value as PaletteJSON;
  const toId = createNamer();
  const tokens: Token[][] = [];
  const palettes = entries.map((entry): ChartPalette => {
    const order = displayOrder(entry);
    tokens.push(readTokens(entry, order, toId));
    const ids = tokens.at(-1)!.map(({ id }) => id);
    const { slug, type, name, description } = entry;
    const targets = readTargetTags(entry.tags, (tag) => {
      const message = `The tag "${tag}" of "${slug}" sets no target. Write one such as "huewright:separation=10".`;
      report?.({ severity: 'warning', code: 'invalid-target', message, ...(file && { file }) });
    });
    const extensions = keep({ entry, ids });
    return defined({
      slug,
      type,
      tokens: order.map((i) => ids[i]!),
      name,
      description,
      ...targets,
      extensions,
    });
  });
  const set = {
    metadata: sharedMetadata(entries, file),
    modes: [MODE],
    tokens: tokens.flat(),
    palettes,
    extensions: keep(header),
  };
  return options.asModes ? asModes(set, report) : set;
}
