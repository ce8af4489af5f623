import { parse } from 'node:path';
import type { Source } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import type { ReadContext } from '../../plugins/plugin';
import { problem, warning } from '../../problem';
import { PREFIXES } from '../tailwind/colours';
import { resolveStylesheetTheme, toPlainCss, type StylesheetTheme } from '../tailwind/stylesheet';
import { createTracer } from './cascade/parts';
import { findModesInScope } from './modes/find-modes';
import { keepThemesOffHosts } from './modes/shadow-hosts';
import type { Findings } from './problems/findings';
import {
  warnOfGapsInModes,
  warnOfInlineOverrides,
  warnOfPassedOver,
  warnOfUnknownVariables,
} from './problems/gaps';
import { warnOfBeatenModes, warnOfTwoDarks, warnOfUnreadRules } from './problems/rules';
import { reportBadValues, reportCycles, warnOfLostSemicolons } from './problems/values';
import { collectStylesheet, underEverything } from './stylesheet/collect';
import type { Block, Declared, Stylesheet } from './stylesheet/stylesheet';
import { chooseVariables } from './tokens/choose';
import { findPageColours } from './tokens/page-colours';
import { findRoles } from './tokens/roles';
import { toTokens } from './tokens/to-tokens';

/** The stylesheet as Tailwind would hand it to a browser: its theme as variables on the root. */
function compileTheme({ blocks, prefix }: Stylesheet, { variables }: StylesheetTheme): Block[] {
  const declarations = [...variables.values()].flatMap(
    ({ name, value, isInline, locate }): Declared[] => {
      const theme = isInline ? 'inline' : 'root';
      if (!prefix || value === `var(--${name})`) return [{ name, value, theme, locate }];
      // A page sets the prefixed name, and the theme goes by the plain one.
      return [
        { name: `${prefix}-${name}`, value, theme, locate },
        { name, value: `var(--${prefix}-${name})`, theme: 'inline', locate },
      ];
    },
  );
  const compile = (declared: Declared): Declared => ({
    ...declared,
    value: toPlainCss(declared.value, (name) => variables.has(name)),
  });
  return [underEverything('@theme', 1, declarations), ...blocks].map((block) => ({
    ...block,
    declarations: block.declarations.map(compile),
  }));
}

/** Reads a stylesheet as a browser would, once for each mode that it provides for. */
export async function readCss(source: Source, context: ReadContext): Promise<TokenSet> {
  const { report, options } = context;
  const written = collectStylesheet(source, context);
  const theme = await resolveStylesheetTheme(written.theme, written.configs, context);
  const sheet = { ...written, blocks: keepThemesOffHosts(compileTheme(written, theme)) };
  const found = findModesInScope(sheet, context);

  const trace = createTracer(sheet.blocks);
  const selection = chooseVariables(theme, [...found.views.values()], trace, sheet, context);
  const used = trace(selection.chosen.map(({ variable }) => variable));
  const tokens = toTokens(selection, found.views);

  // All that could change a colour, and did not reach the tokens, is reported.
  const warn: Findings['warn'] = (code, message, at) =>
    report(warning(code, message, at?.locate()));
  const findings = { ...found, ...selection, sheet, theme, tokens, used, report, warn };
  reportCycles(findings);
  warnOfLostSemicolons(findings);
  reportBadValues(findings);
  warnOfUnreadRules(findings);
  warnOfBeatenModes(findings);
  warnOfTwoDarks(findings);
  warnOfGapsInModes(findings);
  warnOfInlineOverrides(findings);
  warnOfUnknownVariables(findings, options.tailwindDefaults ?? true);
  warnOfPassedOver(findings);

  if (tokens.length === 0 && !sheet.isTailwind)
    throw problem(
      'no-colours',
      'This stylesheet has no colours to read. Declare them as variables on :root, or in a Tailwind @theme.',
    );
  const modes = [...found.views.keys()];
  const isThemed = tokens.length === 0 || tokens.some(({ title }) => title !== undefined);
  const page = findPageColours(sheet.paints, found.views, tokens, selection.ids);
  context.keepPlaces?.(tokens, ({ id }, mode) => {
    const { variable = '' } = selection.chosen.find((one) => one.id === id) ?? {};
    return found.views.get(mode)?.values.get(variable)?.declared.locate();
  });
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
