// Each format takes the names of colours in its own way.
import type { PaletteType, TokenSet } from '@huewright/tokens';
import { typesOf, type Draft } from '../state/draft';
import { namesOf } from '../state/steps';
import type { Format } from './formats';
import { setOf, withNumbers } from './set-of';
import { toSnippet } from './snippets';
import { writeFormat, type Download } from './write-format';

/** These hold a list of colours, and no names. */
export const NAMELESS: Format[] = ['vega', 'echarts', 'plotly', 'tableau', 'powerbi', 'preview'];

const STYLESHEETS: Format[] = ['css', 'tailwind', 'tailwind3'];

/** Swatch files and PaletteJSON take a name as it was typed, where code needs one word. */
function withTypedNames(set: TokenSet, format: Format): TokenSet {
  if (STYLESHEETS.includes(format)) return withNumbers(set);
  if (format === 'ase' || format === 'gpl') return { ...set, extensions: { swatches: {} } };
  if (format !== 'palettejson') return set;
  const tokens = set.tokens.map((token) =>
    token.title ? { ...token, path: [token.title] } : token,
  );
  return { ...set, tokens };
}

/** The build's scripts hold colours in order, so the names follow as a dictionary or a vector. */
function namesInScript(draft: Draft, types: PaletteType[], file: string): string {
  const language = file.endsWith('.py') ? 'Python' : file.endsWith('.R') && 'R';
  if (!language) return '';
  const lines = types.flatMap((type) =>
    draft.modes.map((mode) => toSnippet(draft, type, mode, language)),
  );
  return `\n# The colours by name.\n${lines.join('\n')}\n`;
}

export async function writeDraft(draft: Draft, format: Format): Promise<Download> {
  const named = typesOf(draft).filter((type) => namesOf(draft, type).some(Boolean));
  if (named.length === 0) return writeFormat(setOf(draft), format);
  const download = await writeFormat(withTypedNames(setOf(draft), format), format, (file) => ({
    ...file,
    contents: file.contents + namesInScript(draft, named, file.name),
  }));
  if (!NAMELESS.includes(format)) return download;
  const message = 'This format holds your colours in order, without their names.';
  const warning = { severity: 'warning', code: 'names-left-out', message } as const;
  return { ...download, warnings: [...download.warnings, warning] };
}
