import { printJson } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { isHex } from '../escape';
import { selectModes, type CssOptions } from '../options';
import { headerOf } from '../print';
import { createRules } from '../rules/create-rules';
import { CSS_SPELLING, isLeftToPage, linkTo, type Rule } from '../rules/declarations';
import { createSpeller, isSetIn, listTargets, listVariables, type Variable } from '../variables';
import { assertDistinctUtilities, isPlainTheme, toUtilityName } from './names';

// A browser that needs the sRGB fallbacks has no color-mix(), so that is kept for `bg-link/20`.
const MIX_ONLY_FOR_OPACITY = [
  'for (const [name, colour] of Object.entries(theme.extend.colors))',
  '  theme.extend.colors[name] = ({ opacityValue: alpha = 1 } = {}) =>',
  '    alpha === 1 || /^var\\(--tw-/.test(alpha)',
  '      ? colour',
  '      : `color-mix(in srgb, ${colour} calc(${alpha} * 100%), transparent)`;',
];

/** Tailwind 3 can add opacity to hex by itself. For any other colour it needs to be shown where. */
const withOpacity = (colour: string): string =>
  isHex(colour) ? colour : `color-mix(in srgb, ${colour} calc(<alpha-value> * 100%), transparent)`;

function toStyleObject({ within = [], selectors, declarations }: Rule): object {
  const styles = declarations
    .filter((declaration) => !isLeftToPage(declaration))
    .map(({ property, value }) => [property, value]);
  const rule = { [selectors.join(', ')]: Object.fromEntries(styles) };
  return within.reduceRight((inner: object, atRule) => ({ [atRule]: inner }), rule);
}

const toJavaScript = (data: unknown, minify?: boolean): string =>
  printJson(data, { indent: minify ? '' : '  ', literal: true });

/**
 * A Tailwind 3 preset, as CommonJS. With several modes, it adds the variables to the base layer.
 *
 * @example
 * import { toTailwind3 } from 'huewright/css';
 * import { createTokenSet } from 'huewright/tokens';
 *
 * const preset = toTailwind3(createTokenSet({ 'blue-l': '#0a52bf' }), { mode: 'light' });
 * preset.match(/"hw-blue": .+/)?.[0]; // => '"hw-blue": "#0a52bf",'
 */
export function toTailwind3(set: TokenSet, options: CssOptions = {}): string {
  const { minify, fallback } = options;
  const variables = listVariables(set, options);
  assertDistinctUtilities(variables);
  const modes = selectModes(set, options);
  const isPlain = isPlainTheme(modes, options);

  const spell = createSpeller(variables, { references: false }, CSS_SPELLING);
  const toEntry = (variable: Variable): [string, string] => {
    const value = isPlain ? spell(variable, modes) : linkTo(variable.name, variable);
    return [toUtilityName(variable), variable.token && !fallback ? withOpacity(value) : value];
  };
  const listed = variables.filter((one) => !isPlain || isSetIn(one, modes[0]));
  const extend = {
    colors: Object.fromEntries(listed.filter(({ token }) => token).map(toEntry)),
    backgroundImage: Object.fromEntries(listed.filter(({ stops }) => stops).map(toEntry)),
  };

  const statements = [`const theme = ${toJavaScript({ extend }, minify)};`];
  if (fallback) statements.push(MIX_ONLY_FOR_OPACITY.join('\n'));
  if (isPlain) statements.push('module.exports = { theme };');
  else {
    const targets = listTargets(set, variables, options);
    const base = createRules(set, variables, targets, options).map(toStyleObject);
    statements.push(
      `const base = ${toJavaScript(base, minify)};`,
      'const plugins = [({ addBase }) => addBase(base)];',
      'module.exports = { theme, plugins };',
    );
  }
  return `${minify ? statements.join('') : [`// ${headerOf(set)}`, ...statements].join('\n\n')}\n`;
}
