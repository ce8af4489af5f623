// Which variables hold a colour.
import { needsBrowser, parseCssColour } from '@huewright/colour';
import type { Stylesheet } from '../stylesheet/stylesheet';
import type { Computed } from './substitute';

const OTHER_THAN_COLOUR =
  /(?:^|[-_])(?:font|size|sizes|radius|space|spacing|width|height|gap|padding|margin|duration|delay|ease|easing|animation|animate|transition|weight|leading|tracking|opacity|index|layer|ratio|gradient|shadow|image|family|offset)(?:$|[-_\d])/i;

/** All that says whether `var(--elsewhere)` is a colour is what the variable is called. */
export const mayBeColour = (name: string): boolean =>
  /colou?r/i.test(name) || !OTHER_THAN_COLOUR.test(name);

// Tailwind 3 projects keep only a colour's numbers in a variable, and write `hsl(var(--ring) / 0.5)`.
const NUMBER = String.raw`[-+]?[\d.]+`;
const CHANNEL = `${NUMBER}(?:%|deg)?`;
const ALPHA = String.raw`(?: ?[,/] ?[\d.]+%?)?`;
const ANY_CHANNELS = new RegExp(`^${CHANNEL}(?:[ ,]+${CHANNEL}){2}${ALPHA},?$`, 'i');
/** Only `hsl()` is commonly written with a plain number first and a percentage last. */
const HSL_CHANNELS = new RegExp(
  `^${NUMBER}(?:deg|turn|g?rad)?[ ,]+${NUMBER}%?[ ,]+${NUMBER}%${ALPHA}$`,
  'i',
);
const FUNCTION_IN_NAME = /(?<=^|-)(?:rgb|hsl|oklch)(?=$|-)/;

export const areChannels = (text: string): boolean => ANY_CHANNELS.test(text);

/** The function that bare numbers are for, by their variable or by the one that it took them from. */
function findWrapper(computed: Computed, sheet: Stylesheet): string | undefined {
  const { text = '', alias = '', declared } = computed;
  const { name } = declared;
  const used = sheet.wrappers.get(name) ?? sheet.wrappers.get(alias);
  if (used) return used;
  if (HSL_CHANNELS.test(text)) return 'hsl';
  return FUNCTION_IN_NAME.exec(name)?.[0] ?? (mayBeColour(name) ? sheet.otherWrapper : undefined);
}

/** The colour that a variable holds, if any. Bare channels go into the function that they are for. */
export function toColour(computed: Computed, sheet: Stylesheet): string | undefined {
  const { text, declared } = computed;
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
  const wrapper = findWrapper(computed, sheet);
  const wrapped = `${wrapper}(${text})`;
  return wrapper && parseCssColour(wrapped) ? wrapped : undefined;
}
