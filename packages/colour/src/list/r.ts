// R spells colours much as CSS does, and means other colours by them.
import { toHex } from '../convert';

/** The names that R takes from X11 and CSS does not. */
export const R_NAMES = /* @__PURE__ */ new Map([
  ['green', '#00ff00'],
  ['gray', '#bebebe'],
  ['grey', '#bebebe'],
  ['maroon', '#b03060'],
  ['purple', '#a020f0'],
]);

export const isR = (source: string): boolean =>
  /<-|(?<![\w.-])c\(|maxColorValue|^[#> ]*\[1\] +"/m.test(source);

const PARAMETERS = ['red', 'green', 'blue', 'alpha', 'names', 'maxColorValue'];

/** Matches arguments as R does: by the start of a name, and then the rest in order. */
function matchArguments(body: string): Map<string, string> | undefined {
  const matched = new Map<string, string>();
  const unnamed: string[] = [];
  for (const argument of body.split(',')) {
    const [name = '', value] = argument.split('=').map((part) => part.trim());
    const parameter = PARAMETERS.find((one) => name && one.startsWith(name));
    if (value === undefined) unnamed.push(name);
    else if (parameter) matched.set(parameter, value);
    else return;
  }
  for (const value of unnamed) {
    const parameter = PARAMETERS.find((one) => !matched.has(one));
    if (!parameter) return;
    matched.set(parameter, value);
  }
  return matched;
}

/** `230`, `0.9` or `230/255`, and NaN for anything else. */
function evaluate(text = ''): number {
  const [, top, bottom = 1] = /^([\d.]+)L?(?:\s*\/\s*([\d.]+))?$/.exec(text) ?? [];
  return Number(top) / Number(bottom);
}

/** The hex that R's `rgb()` gives for these arguments, or nothing where R would stop. */
export function evaluateRgbCall(body: string): string | undefined {
  const given = matchArguments(body);
  if (!given) return;
  const most = evaluate(given.get('maxColorValue') ?? '1');
  const share = (parameter: string): number => evaluate(given.get(parameter)) / most;
  const [r, g, b] = [share('red'), share('green'), share('blue')];
  const alpha = given.has('alpha') ? share('alpha') : 1;
  if (![r, g, b, alpha].every((value) => value >= 0 && value <= 1)) return;
  return toHex({ mode: 'rgb', r, g, b, alpha });
}
