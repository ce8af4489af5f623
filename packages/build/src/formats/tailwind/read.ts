import { parse } from 'node:path';
import type { Source } from '@huewright/diagnostics';
import type { Token, TokenSet } from '@huewright/tokens';
import type { ReadContext } from '../../plugins/plugin';
import { problem } from '../../problem';
import { isCssColour, MODE, notAColour, toSet, toToken } from '../shared/css-colours';
import { listConfigColours, loadTailwindConfig } from './config';
import { createShadeTitler } from './shades';
import { listStylesheetColours } from './stylesheet';
import { nameOf, type ThemeColour } from './theme-colour';

function toTokens(entries: ThemeColour[], { options, report }: ReadContext): Token[] {
  const colours = entries.filter((entry) => {
    if (isCssColour(entry.value)) return true;
    report({ ...notAColour(entry.path.join('.'), entry.value), ...entry.locate() });
    return false;
  });
  const titleOf = createShadeTitler(colours, options.shades);
  // Where `a-b` and `a.b` both stand, Tailwind takes the later.
  const chosen = new Map(colours.filter(titleOf).map((colour) => [nameOf(colour), colour]));
  return [...chosen].map(([id, colour]) => {
    const token = toToken(id, colour.path, colour.value);
    if (colour.alias && chosen.has(colour.alias)) token.values[MODE]!.alias = colour.alias;
    return { ...token, extensions: { wordpress: { name: titleOf(colour) } } };
  });
}

export async function readTailwind(
  source: Source,
  isConfig: boolean,
  context: ReadContext,
): Promise<TokenSet> {
  const { themePath = 'colors', tailwindDefaults = true } = context.options;
  const config = isConfig && (await loadTailwindConfig(source, context));
  const entries = config
    ? listConfigColours(config, source, themePath, tailwindDefaults, context)
    : await listStylesheetColours(source, themePath, context);
  if (!Array.isArray(entries))
    throw problem('unknown-theme-path', `This theme has no "${themePath}".${entries.hint}`);
  const set = toSet(parse(source.path).name, toTokens(entries, context));
  return { ...set, prefixes: { raw: 'color' } };
}
