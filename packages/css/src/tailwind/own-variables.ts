const SIZE = '(?:[0-9]?xs|sm|md|lg|[0-9]?xl)';

/** The variables of Tailwind 4's default theme, but for its colours, which a theme may replace. */
const themePatterns = (): string[] => [
  'spacing',
  `(?:breakpoint|container|inset-shadow|text-shadow)-${SIZE}`,
  `(?:radius|shadow|drop-shadow|blur)(?:-${SIZE})?`,
  String.raw`text-(?:xs|sm|base|lg|\d?xl)(?:--line-height)?`,
  'shadow-inner',
  'font-(?:sans|serif|mono)',
  'font-weight-(?:thin|(?:extra)?light|normal|medium|(?:semi|extra)?bold|black)',
  'tracking-(?:tight(?:er)?|normal|wide(?:r|st)?)',
  'leading-(?:tight|snug|normal|relaxed|loose)',
  'ease-(?:in|out|in-out)',
  'animate-(?:spin|ping|pulse|bounce)',
  'perspective-(?:dramatic|near|normal|midrange|distant)',
  'aspect-video',
  'max-width-prose',
  'default-(?:transition|font|mono-font)-.+',
];

/** The variables that its classes pass to each other, of those that a colour might be called. */
const WORKING_PATTERNS = [
  '(?:inset-|drop-|text-)?shadow(?:-color|-alpha)?',
  '(?:inset-)?ring(?:-offset)?-(?:color|shadow|width|inset)',
  'gradient-(?:from|via|to|stops|position)',
  'scrollbar-(?:thumb|track)',
  '(?:border|outline)-style',
  'content|contrast|invert|sepia|grayscale|brightness|saturate|opacity',
];

function createPattern(): RegExp {
  const theme = themePatterns().join('|');
  return new RegExp(`^(?:(?:tw-)?(?:${theme})|tw-(?:${WORKING_PATTERNS.join('|')}))$`);
}
const OWN_VARIABLE = /* @__PURE__ */ createPattern();

/** Whether Tailwind 4 has a variable of this name, which a colour must not overwrite. */
export const isTailwindsOwn = (name: string): boolean => OWN_VARIABLE.test(name);
