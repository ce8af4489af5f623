import { needsBrowser, parseCssColour } from '@huewright/colour';
import { schemeNamed, type ModeName } from '@huewright/tokens';
import { COLOUR_SCHEME } from '../stylesheet/syntax';
import type { Block, Declared, Wrappers } from '../stylesheet/stylesheet';
import { cascade } from './cascade';
import { wrapChannels } from './channels';
import { mayBeColour } from './may-be-colour';
import type { Page } from './page';
import { computeValues, type Computed, type Cycle } from './substitute';

/** What a browser would make of a stylesheet on one page, inside `<body>`. */
export interface View {
  page: Page;
  /** The one scheme that `color-scheme` allows, if it allows only one. */
  ownScheme?: ModeName;
  /** The side that `light-dark()` takes. */
  scheme: ModeName;
  matched: Set<Block>;
  rootValues: Map<string, Computed>;
  values: Map<string, Computed>;
  /** The variables that hold a colour. */
  colours: Map<string, string>;
  cycles: Cycle[];
}

/** The colour that a variable holds, if any. Bare channels go into the function that they are for. */
export function toColour(
  { text, alias, declared }: Computed,
  wrappers: Wrappers,
): string | undefined {
  if (!text) return undefined;
  if (parseCssColour(text)) return text;
  if (needsBrowser(text)) {
    const isColour =
      declared.theme ||
      !/^(?:var|env)\(/i.test(text) ||
      mayBeColour(`${declared.name}-${text}`.replace(/\W+/g, '-'));
    return isColour ? text : undefined;
  }
  // Tailwind puts a theme's value where a colour belongs, so bare channels would paint nothing.
  if (declared.theme) return undefined;
  return wrapChannels(text, alias ? [declared.name, alias] : [declared.name], wrappers);
}

export function viewPage(blocks: Block[], wrappers: Wrappers, page: Page): View {
  const matched = new Set<Block>();
  const cycles: Cycle[] = [];
  const onRoot = cascade(blocks, 'html', page, matched);
  const onBody = cascade(blocks, 'body', page, matched);
  const colourScheme = onBody.get(COLOUR_SCHEME) ?? onRoot.get(COLOUR_SCHEME);
  const ownScheme = schemeNamed(colourScheme?.value ?? '');
  const scheme = page.scheme ?? ownScheme ?? page.system ?? 'light';
  const inline = [...onRoot].filter(([, { theme }]) => theme === 'inline');
  const rootValues = computeValues(onRoot, new Map(), scheme, cycles);
  const values = computeValues(
    new Map<string, Declared>([...inline, ...onBody]),
    rootValues,
    scheme,
    cycles,
  );

  const colours = new Map<string, string>();
  for (const [name, computed] of values) {
    const colour = toColour(computed, wrappers);
    if (colour) colours.set(name, colour);
  }
  return { page, ownScheme, scheme, matched, rootValues, values, colours, cycles };
}

/** Whether every colour of `a` is the same in `b`. */
export const agreesWith = (a: View, b: View): boolean =>
  [...a.colours].every(([name, colour]) => b.colours.get(name) === colour);

export const haveSameColours = (a: View, b: View): boolean =>
  a.colours.size === b.colours.size && agreesWith(a, b);
