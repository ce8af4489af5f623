import { blackOrWhite, blend, contrastRatio, formatRatio } from '@huewright/colour';
import { didYouMean } from '@huewright/diagnostics';
import { quote, type Problems } from '../problems';
import { placeIn, type Place, type Scalar } from '../syntax/node';
import { readCuloriColour } from './culori-spaces';
import {
  COMMA_FORMS,
  CSS_FUNCTIONS,
  FUNCTIONS,
  type Parameter,
  type ThemeFunction,
} from './functions';
import type { Call } from './parse';
import { asColour, asNumber, colourAdvice, ifColour, type Value } from './value';

const WITH_UNIT = /^[\d.+-]+(?:%|deg|grad|rad|turn)$/i;

function signature(name: string, { parameters }: ThemeFunction): string {
  return `${name}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(', ')})`;
}

function unitAdvice(text: string, [, most]: readonly number[]): string {
  const share = Number(`${text.slice(0, -1)}e-2`);
  if (most === 1 && text.endsWith('%') && share >= 0)
    return ` It runs from 0 to 1, so write ${share}.`;
  return /(?:%|deg)$/i.test(text) ? ' Leave the unit out.' : ' Give it in degrees, with no unit.';
}

function readArgument(
  value: Value,
  { name, range, units }: Parameter,
  call: Call,
  place: Place,
  problems: Problems,
): Value | undefined {
  if (!range) {
    const colour = asColour(value);
    if (!colour)
      problems.error(
        'invalid-colour',
        `${call.name}() needs a colour, and ${quote(value)} is not one.${colourAdvice(value)}`,
        place,
      );
    return colour;
  }
  const subject = `The ${name} of ${call.name}()`;
  const number = asNumber(value);
  if (number === undefined) {
    const hasUnit = WITH_UNIT.test(String(value));
    if (hasUnit && units) return value;
    const advice = hasUnit ? unitAdvice(String(value), range) : '';
    problems.error(
      'invalid-argument',
      `${subject} must be a number, not ${quote(value)}.${advice}`,
      place,
    );
    return;
  }
  const [least, most] = range;
  const clamped = Math.min(most, Math.max(least, number));
  if (clamped !== number)
    problems.warning(
      'amount-clamped',
      `${subject} runs from ${least} to ${most}, so ${number} is clamped to ${clamped}.`,
      place,
    );
  return clamped;
}

function mostReadable(background: string, place: Place, problems: Problems): string {
  const best = blackOrWhite(blend(background, '#ffffff'));
  const reached = formatRatio(contrastRatio(best, background));
  const message = `No colour has that ratio on ${background}. This is ${best}, the best there is at ${reached}. Lower the ratio, or change the background.`;
  problems.warning('ratio-out-of-reach', message, place);
  return best;
}

function findFunction({ name, args }: Call): ThemeFunction | 'css' | undefined {
  if (Object.hasOwn(FUNCTIONS, name)) return FUNCTIONS[name];
  const lower = name.toLowerCase();
  const commaForm = Object.hasOwn(COMMA_FORMS, lower) ? COMMA_FORMS[lower] : undefined;
  return CSS_FUNCTIONS.includes(lower) && !(commaForm && args.length > 1) ? 'css' : commaForm;
}

/** Checks a call and gives its colour as CSS. An argument is missing where it has failed already. */
export function applyCall(
  call: Call,
  args: (Value | undefined)[],
  node: Scalar,
  problems: Problems,
): string | undefined {
  const { name } = call;
  const place = placeIn(node, call.start);
  const found = findFunction(call);
  if (!found) {
    const names = [...Object.keys(FUNCTIONS), ...Object.keys(COMMA_FORMS), ...CSS_FUNCTIONS];
    const advice =
      didYouMean(name, names) || ` The functions are ${[...new Set(names)].join(', ')}.`;
    problems.error('unknown-function', `There is no function ${quote(name)}.${advice}`, place);
    return;
  }

  const noColour = (): undefined => {
    const message = `${quote(`${name}(${args.join(', ')})`)} is not a colour. CSS writes three components with spaces between them, then perhaps "/ alpha".`;
    problems.error('invalid-colour', message, place);
  };
  if (found === 'css') {
    if (args.includes(undefined)) return;
    const text = `${name}(${args.join(', ')})`.toLowerCase();
    return ifColour(text) ?? readCuloriColour(text) ?? noColour();
  }

  const { parameters } = found;
  const least = parameters.filter(({ optional }) => !optional).length;
  if (args.length < least || args.length > parameters.length) {
    const count = least < parameters.length ? `${least} or ${parameters.length}` : least;
    const message = `${signature(name, found)} takes ${count} argument${count === 1 ? '' : 's'}, not ${args.length}.`;
    problems.error('argument-count', message, place);
    return;
  }
  const values = args.map((value, i) =>
    value === undefined
      ? value
      : readArgument(value, parameters[i]!, call, placeIn(node, call.args[i]!.start), problems),
  );
  if (values.includes(undefined)) return;
  const colour = found.apply(...(values as never[]));
  return (
    colour ??
    (name === 'readable' ? mostReadable(values[1] as string, place, problems) : noColour())
  );
}
