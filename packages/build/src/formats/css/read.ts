import { parse } from 'node:path';
import type { Source } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import type { ReadContext } from '../../plugins/plugin';
import { problem } from '../../problem';
import { resolveStylesheetTheme } from '../tailwind/stylesheet';
import { PREFIXES } from '../tailwind/theme-colour';
import { findModesInScope } from './modes/scope';
import { keepThemesOffHosts } from './modes/shadow-hosts';
import { reportProblems } from './problems';
import { collectStylesheet } from './stylesheet/collect';
import { compileTheme } from './theme-block';
import { chooseVariables } from './tokens/choose';
import { findPageColours } from './tokens/page-colours';
import { createTracer } from './tokens/references';
import { findRoles } from './tokens/roles';
import { toTokens } from './tokens/to-tokens';

/** Reads a stylesheet as a browser would, once for each mode that it provides for. */
export async function readCss(source: Source, context: ReadContext): Promise<TokenSet> {
  const { report, options } = context;
  const sheet = collectStylesheet(source, context);
  const theme = await resolveStylesheetTheme(sheet.theme, sheet.configs, context);
  const blocks = keepThemesOffHosts(compileTheme(sheet, theme));
  const found = findModesInScope(blocks, sheet, context);

  const trace = createTracer(blocks);
  const selection = chooseVariables(theme, [...found.views.values()], trace, sheet, context);
  const used = trace(selection.chosen.map(({ variable }) => variable));
  const tokens = toTokens(selection, found.views);
  const findings = { ...found, ...selection, sheet, theme, blocks, tokens, used, report };
  reportProblems(findings, options.tailwindDefaults ?? true);

  if (tokens.length === 0 && !sheet.isTailwind)
    throw problem(
      'no-colours',
      'This stylesheet has no colours to read. Declare them as variables on :root, or in a Tailwind @theme.',
    );
  const modes = [...found.views.keys()];
  const isThemed = tokens.length === 0 || tokens.some(({ title }) => title !== undefined);
  const page = findPageColours(sheet.paints, found.views, tokens, selection.ids);
  return {
    metadata: { name: parse(source.path).name },
    modes,
    ...(found.axes && { axes: found.axes }),
    tokens,
    ...findRoles(tokens, modes),
    ...(isThemed && { prefixes: { ...PREFIXES } }),
    extensions: { css: { page } },
  };
}
