import { MISSING_DEFAULTS } from '../../tailwind/colours';
import { clearsColours } from '../../tailwind/stylesheet';
import { isSetByPage } from '../cascade/substitute';
import type { Declared } from '../stylesheet/stylesheet';
import { listVariables, type Findings } from './findings';

export function warnOfGapsInModes({ views, chosen, tokens, warn }: Findings): void {
  const partial = new Set(tokens.flatMap(({ id, isPartial }) => (isPartial ? id : [])));
  const seen = new Set<string>();
  for (const [mode, { colours }] of views)
    for (const isPartial of [false, true]) {
      const lacking = chosen
        .flatMap(({ id, variable }) => (partial.has(id) === isPartial ? variable : []))
        .filter((name) => !colours.has(name) && !seen.has(name));
      const [first] = lacking;
      if (first === undefined) continue;
      for (const name of lacking) seen.add(name);
      const elsewhere = [...views.values()].find((view) => view.colours.has(first));
      const outcome = isPartial ? 'is not given a dark one' : 'takes the one from another mode';
      const message = `The mode "${mode}" has no colour for ${listVariables(lacking)}, and ${outcome}. Declare a value for it.`;
      warn('missing-in-mode', message, elsewhere?.values.get(first)?.declared);
    }
}

/** A theme is expected to name variables that the page declares. Elsewhere, that may be a typo. */
export function warnOfUnknownVariables(
  { views, chosen, sheet, report, warn }: Findings,
  withDefaults: boolean,
): void {
  const unknown = new Map<string, Declared>();
  for (const { values, colours } of views.values())
    for (const { variable } of chosen) {
      const declared = values.get(variable)?.declared;
      for (const [, name = ''] of colours.get(variable)?.matchAll(/var\( ?--([^\s,()]+)/gi) ?? [])
        if (declared && !unknown.has(name) && !isSetByPage(name)) unknown.set(name, declared);
    }

  if (sheet.lacksDefaults && !clearsColours(sheet.theme)) {
    const unfilled = [...unknown.keys()].filter((name) => name.startsWith('color-'));
    const message = `tailwindcss is not installed, so ${listVariables(unfilled)} cannot be filled in. Install it.`;
    if (withDefaults) report(MISSING_DEFAULTS);
    else if (unfilled.length > 0) warn('missing-peer', message);
  }

  const inRules = [...unknown].filter(([, { theme }]) => !theme);
  if (inRules.length === 0) return;
  const message = `Nothing here declares ${listVariables(inRules.map(([name]) => name))}, so var() is passed on for the page to fill in. Import the file that does, to have the colours.`;
  warn('unknown-variable', message, inRules[0]?.[1]);
}

/** A class that holds an inline value, or a prefixed variable, is out of reach of such a rule. */
export function warnOfInlineOverrides({ views, theme, sheet, chosen, warn }: Findings): void {
  const overrides = chosen.flatMap(({ variable }) => {
    const own = theme.variables.get(variable);
    if (!own || !(own.isInline || sheet.prefix) || own.value.includes(`var(--${variable}`))
      return [];
    return [...views.values()]
      .flatMap(({ values }) => values.get(variable)?.declared ?? [])
      .filter((one) => !one.theme);
  });
  if (overrides.length === 0) return;
  const fix = sheet.prefix ? `Start the name with --${sheet.prefix}-.` : 'Remove "inline" from it.';
  const message = `This sets ${listVariables(overrides.map(({ name }) => name))}, and is read so, but Tailwind's classes keep the value in @theme. ${fix}`;
  warn('mode-mismatch', message, overrides[0]);
}

export function warnOfPassedOver({ views, passedOver, warn }: Findings): void {
  const [first] = passedOver;
  if (first === undefined) return;
  const declared = [...views.values()].flatMap(({ values }) => values.get(first)?.declared ?? []);
  const message = `The Tailwind theme does not hold ${listVariables(passedOver)}, so that is left out. Add --all-variables to read it, or --theme-path colors to read the theme alone.`;
  warn('outside-theme', message, declared[0]);
}
