// A misspelt option would give a verdict on something that was not meant, so it throws.
import { didYouMean } from '@huewright/diagnostics';
import { TARGETS } from './measures/targets';

const OPTIONS = {
  audit: ['type', 'background', 'marks', 'locked', 'fixes', ...Object.keys(TARGETS)],
  repair: ['background', 'marks', 'locked', 'separation', 'contrast', 'maxShift', 'onProgress'],
  generate: ['brand', 'count', 'style', 'backgrounds', 'seed', 'locked', 'onProgress'],
  tokenSet: ['name', 'backgrounds'],
};

/** One object may serve several functions, and a token set's palette may stand as the options. */
const SHARED = [
  ...Object.values(OPTIONS).flat(),
  ...['slug', 'description', 'tags', 'tokens', 'colours', 'extensions', 'mostWithFixes', 'fills'],
];

/** These two are so alike that one without the other is a slip, and not sharing. */
const TWINS = ['background', 'backgrounds'];

export function checkOptionNames(options: object, job: keyof typeof OPTIONS): void {
  const own = OPTIONS[job];
  // `lists.map(auditPalette)` passes an index, which is harmless.
  if (typeof options === 'number') return;
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new TypeError(`The options are an object with any of: ${own.join(', ')}.`);
  // An audit may stand as the options of the next one, to keep its type and its page.
  if ('checks' in options && 'failures' in options) return;
  const lacksTwin = own.some((name) => TWINS.includes(name) && !(name in options));
  const stray = Object.keys(options).find(
    (name) => !SHARED.includes(name) || (lacksTwin && TWINS.includes(name)),
  );
  if (stray === undefined) return;
  const hint = didYouMean(stray, own) || ` Use any of: ${own.join(', ')}.`;
  throw new RangeError(`There is no option "${stray}".${hint}`);
}
