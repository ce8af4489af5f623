import { parse, resolve } from 'node:path';
import { parseCssColour, toHex, toRgb, type Colour } from '@huewright/colour';
import {
  DiagnosticError,
  didYouMean,
  limitExceeded,
  LIMITS,
  type Diagnostic,
  type Source,
} from '@huewright/diagnostics';
import type { Token, TokenSet } from '@huewright/tokens';
import type { Value } from 'sass';
import type { ReadContext } from '../../plugins/plugin';
import { problem } from '../../problem';
import { MODE, notAColour, readCssColour, toSet, toToken } from '../shared/css-colours';
import { locateKeys } from '../shared/locate-keys';
import { evaluate, loadCompiler, type Compiler, type Evaluated } from './evaluate';

// Sass remembers how names and opaque hex were written. These it forgets.
const FORGOTTEN =
  /#(?:[\da-f]{4}){1,2}\b|(?<![\w.-])(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([\w\s.,%/+-]{1,200}\)/gi;

function identify(colour: Colour): string {
  const { r, g, b, alpha = 1 } = toRgb(colour);
  return [r, g, b, alpha].map((channel) => Math.round(channel * 1e5)).join();
}

/** Returns a function that turns Sass's text for a colour back into the source's, or else tidies it. */
function createSpelling(sources: Source[]): (text: string) => string {
  const literals = new Map<string, string>();
  for (const { text } of sources)
    for (const [literal] of text.matchAll(FORGOTTEN)) {
      const colour = parseCssColour(literal);
      if (colour && !literals.has(identify(colour)))
        literals.set(identify(colour), literal.replace(/\s+/g, ' '));
    }

  return (text) => {
    const colour = text.includes('(') && parseCssColour(text);
    if (!colour) return text;
    const isFractional = /^(?:rgb|hsl|hwb)a?\(.*\.\d{3}|^rgb\(/.test(text);
    return literals.get(identify(colour)) ?? (isFractional ? toHex(colour) : text);
  };
}

const USUAL_VARIABLES = ['colors', 'colours'];

// Sass 2 passes these on as text, as it does any function that it does not know.
const REMOVED_FUNCTION =
  /^(?:lighten|darken|(?:de)?saturate|adjust-hue|opacify|transparentize|fade-in|fade-out)\(/;

function diagnose(id: string, text: string): Diagnostic {
  if (!REMOVED_FUNCTION.test(text)) return notAColour(id, text);
  const message = `"${id}" is ${text}, a function that this version of Sass no longer has. Use color.adjust() from "sass:color", or install sass@1.`;
  return { severity: 'error', code: 'invalid-colour', message };
}

/** Sass takes `_` for `-`, and reports every name with `-`. */
const normalise = (name: string): string => name.trim().replace(/^\$/, '').replaceAll('_', '-');

const textOf = (sass: Compiler, value: Value): string =>
  value instanceof sass.SassString ? value.text.trim() : String(value);

/** The members of a map, or of a list of colours, counted from 1. */
function membersOf(sass: Compiler, value: Value): [string, Value][] | undefined {
  const map = value.tryMap();
  if (map) return [...map.contents].map(([key, member]) => [textOf(sass, key), member]);
  const items = value instanceof sass.SassList ? [...value.asList] : undefined;
  const isPalette = items?.every((item) => readCssColour(textOf(sass, item)));
  return isPalette ? items!.map((item, i) => [String(i + 1), item]) : undefined;
}

function* leavesOf(sass: Compiler, value: Value, keys: string[]): Generator<[string[], Value]> {
  if (keys.length > LIMITS.depth) throw new DiagnosticError([limitExceeded('depth', 'This map')]);
  const members = membersOf(sass, value);
  if (members) for (const [key, member] of members) yield* leavesOf(sass, member, [...keys, key]);
  else if (value.realNull !== null) yield [keys, value];
}

/** The tokens of the `wanted` variables, named by their keys, or else of all, named in full. */
function readVariables(
  sass: Compiler,
  { variables, sources }: Evaluated,
  wanted: string[] | undefined,
  { report }: ReadContext,
): Token[] {
  const spell = createSpelling(sources);
  const tokens: Token[] = [];
  for (const variable of wanted ?? variables.keys()) {
    const root = variables.get(variable);
    for (const [keys, value] of root ? leavesOf(sass, root, [variable]) : []) {
      const id = `$${keys.join('.')}`;
      const text = textOf(sass, value);
      const named = keys.filter((key) => key !== 'DEFAULT');
      const isKey = wanted && named.length > 1 && !(root instanceof sass.SassList);
      const colour = readCssColour(value instanceof sass.SassColor ? spell(text) : text);
      if (colour) tokens.push(toToken(id, named.slice(isKey ? 1 : 0), colour));
      else if (wanted || REMOVED_FUNCTION.test(text)) {
        const places = sources.map((source) => locateKeys(source, keys));
        report({ ...diagnose(id, text), ...places.find(Boolean) });
      }
    }
  }
  return tokens;
}

/** Keeps one of the tokens that several maps agree on. Those that differ stay, to clash by name. */
function withoutRepeats(tokens: Token[]): Token[] {
  const keyOf = ({ path, values }: Token): string => JSON.stringify([path, values[MODE]!.colour]);
  const seen = new Set<string>();
  return tokens.filter((token) => !seen.has(keyOf(token)) && seen.add(keyOf(token)));
}

export async function readSass(source: Source, context: ReadContext): Promise<TokenSet> {
  const { options, cwd, report } = context;
  const others = options.sassFiles?.map((path) => context.load(resolve(cwd, path), source.path));
  const files = [source, ...(others ?? [])];
  const sass = await loadCompiler(source.path, cwd);
  // A later file may assign a map afresh, so the variables are read after each one.
  const runs = files.map((_, i) => evaluate(sass, files.slice(0, i + 1), context));

  const known = new Set(runs.flatMap(({ variables }) => [...variables.keys()]));
  const usual = USUAL_VARIABLES.filter((name) => known.has(name));
  const wanted = options.variables?.map(normalise) ?? (usual.length > 0 ? usual : undefined);
  for (const name of wanted?.filter((name) => !known.has(name)) ?? [])
    report({
      severity: 'error',
      code: 'unknown-variable',
      message: `There is no Sass variable $${name}.${didYouMean(name, known) || ' Name the maps to read with the option "variables".'}`,
    });

  const tokens = runs.flatMap((run) => readVariables(sass, run, wanted, context));
  if (!wanted && tokens.length === 0)
    throw problem('no-colours', 'No Sass variable here holds a colour. Add a $colors map.');
  const latest = new Map(tokens.map((token) => [token.id, token]));
  return toSet(parse(source.path).name, withoutRepeats([...latest.values()]));
}
