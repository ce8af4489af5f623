import { fromComponents, parseCssColour, toComponents } from '@huewright/colour';
import { hasValueIn, resolvePalettes, valueIn, type TokenSet } from '@huewright/tokens';
import { escapeComment, escapeIdentifier, escapeValue, quote } from './escape';
import { assertDistinct, joinName, prefixOf } from './names';
import { selectModes, type ScssOptions } from './options';
import { headerOf } from './print';
import { createSpeller, listVariables, ownerOf } from './variables';

const HEX_OR_NAME = /^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(?!(?:null|not|and|or)$)[a-z]+)$/i;

/** The colours that Sass reads as CSS does. */
function createReadAlike(): RegExp {
  const number = String.raw`-?(?:\d*\.)?\d+`;
  const percent = String.raw`(?:100|\d?\d(?:\.\d+)?)%`;
  const channel = `(?:${number}(?:%|deg)?|none)`;
  const alpha = `(?: ?[,/] ?${number}%?)?`;
  // Sass is stricter than CSS: it wants lower case, and percentages from 0 to 100 in hsl() and hwb().
  const forms = [
    String.raw`(?:hsla?|hwb)\(${number}(?:deg)?(?:[ ,]+${percent}){2}`,
    String.raw`rgba?\(${number}%?(?:[ ,]+${number}%?){2}`,
    String.raw`(?:(?:ok)?l(?:ab|ch)\(|color\([a-z\d-]+ )${channel}(?: ${channel}){2}`,
  ];
  return new RegExp(String.raw`^(?:${forms.join('|')})${alpha}\)$`);
}
const READ_ALIKE = /* @__PURE__ */ createReadAlike();

/** Sass gets the colours that it can compute with. The rest it must pass on, not evaluate. */
function spellColour(text: string): string {
  const value = escapeValue(text);
  if (HEX_OR_NAME.test(value) || value[0] === '"') return value;
  const colour = parseCssColour(value);
  if (!colour) return `#{${quote(value)}}`;
  if (READ_ALIKE.test(value)) return value;
  // Sass has no `none` to give to CSS in the older spaces, where it shows as zero.
  const { space, components, alpha } = toComponents(colour);
  const isOlder = space === 'srgb' || space === 'hsl' || space === 'hwb';
  const filled = components.map((one) => (isOlder && one === 'none' ? 0 : one));
  return fromComponents({ space, components: filled, alpha });
}

const toVariable = (name: string): string => `$${escapeIdentifier(name)}`;

function printMap(entries: [key: string, value: string][], indent: string, minify = false): string {
  if (minify) return `(${entries.map(([key, value]) => `${quote(key)}:${value}`).join(',')})`;
  const lines = entries.map(([key, value]) => `${indent}  ${quote(key)}: ${value},\n`);
  return `(\n${lines.join('')}${indent})`;
}

/**
 * A Sass module: a variable for each token and gradient in the default mode, and two maps by mode,
 * `$<prefix>-modes` of every colour and `$<prefix>-palettes` of every chart palette. Where the
 * modes are combinations, `$<prefix>-mode-contexts` says what each one combines.
 *
 * @example
 * import { toScss } from 'huewright/css';
 * import { createTokenSet } from 'huewright/tokens';
 *
 * const scss = toScss(createTokenSet({ 'blue-l': '#0a52bf' }));
 * scss.match(/.hw-blue: .+/)?.[0]; // => '$hw-blue: #0a52bf !default;'
 */
export function toScss(set: TokenSet, options: ScssOptions = {}): string {
  const { minify } = options;
  const modes = selectModes(set, options);
  const variables = listVariables(set, options);
  const prefix = prefixOf(set, options, 'semantic');

  const maps: Record<string, (mode: string) => [string, string][]> = {
    modes: (mode) =>
      variables.flatMap(({ name, token }): [string, string][] =>
        token && hasValueIn(token, mode) ? [[name, spellColour(valueIn(token, mode).colour)]] : [],
      ),
  };
  if (set.palettes.length > 0)
    maps.palettes = (mode) =>
      resolvePalettes(set, mode).map(({ slug, colours }) => [
        slug,
        `(${colours.map(spellColour).join(', ')}${colours.length === 1 ? ',' : ''})`,
      ]);
  const { axes = [] } = set;
  if (axes.length > 1)
    maps['mode-contexts'] = (mode) =>
      axes.map(({ name, byMode }) => [name, quote(byMode[mode] ?? '')]);

  assertDistinct((claim) => {
    // Sass takes `_` and `-` for the same character.
    const fold = (name: string): string => name.replaceAll('_', '-');
    for (const variable of variables) claim(fold(variable.name), ownerOf(variable));
    for (const map in maps) claim(fold(joinName(prefix, [map], options)), `the Sass map of ${map}`);
  });

  // Sass runs from the top, so an alias of a later token takes the colour itself.
  const declared = new Set<string>();
  const spell = createSpeller(variables, options, {
    colour: spellColour,
    nothing: 'null',
    reference: (name) => (declared.has(name) ? toVariable(name) : undefined),
  });
  const declare = (name: string, value: string, comment?: string): string =>
    minify
      ? `${toVariable(name)}:${value} !default;`
      : `${toVariable(name)}: ${value} !default;${comment ? ` // ${escapeComment(comment)}` : ''}\n`;

  const declarations = variables.map((variable) => {
    const value = spell(variable, [modes[0]]);
    declared.add(variable.name);
    return declare(variable.name, value, variable.token?.description);
  });
  const mapDeclarations = Object.entries(maps).map(([map, entriesIn]) => {
    const byMode = modes.map((mode): [string, string] => [
      mode,
      printMap(entriesIn(mode), '  ', minify),
    ]);
    return declare(joinName(prefix, [map], options), printMap(byMode, '', minify));
  });

  const parts = [declarations.join(''), ...mapDeclarations];
  return minify ? `${parts.join('')}\n` : [`// ${headerOf(set)}\n`, ...parts].join('\n');
}
