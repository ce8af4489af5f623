import { evaluateColour } from '@huewright/colour';

/** When a rule applies. `light` and `dark` are what the reader's system prefers. */
export type When = 'always' | 'light' | 'dark' | 'never' | 'unknown';

const OPPOSITE: Record<When, When> = {
  always: 'never',
  never: 'always',
  light: 'dark',
  dark: 'light',
  unknown: 'unknown',
};

export function both(a: When, b: When): When {
  if (a === 'always' || a === b) return b;
  if (b === 'always') return a;
  if (a === 'never' || b === 'never') return 'never';
  return a === 'unknown' || b === 'unknown' ? 'unknown' : 'never';
}

function either(a: When, b: When): When {
  if (a === 'always' || b === 'always' || (a !== 'unknown' && a === OPPOSITE[b])) return 'always';
  return a === 'never' || (a === 'unknown' && b !== 'never') ? b : a;
}

function readFeature(feature: string): When {
  if (feature === 'screen' || feature === 'all') return 'always';
  const [, scheme] = /^\(+ ?prefers-color-scheme ?: ?([a-z-]+) ?\)+$/.exec(feature) ?? [];
  if (scheme === 'light' || scheme === 'dark') return scheme;
  return scheme === 'no-preference' ? 'never' : 'unknown';
}

/** Reads `not a`, and `a and b`. */
function readCondition(text: string, read: (part: string) => When): When {
  const [, not, rest = ''] = /^(?:only |(not) ?)?(.*)$/.exec(text.trim().toLowerCase()) ?? [];
  const when = rest
    .split(/(?<=[ )])and /)
    .map((part) => read(part.trim()))
    .reduce(both);
  return not ? OPPOSITE[when] : when;
}

export function readMedia(queries: string): When {
  return queries
    .replace(/\bnot print\b(?! and)/gi, 'screen')
    .split(/,|(?<=\)) ?or /)
    .map((query) => readCondition(query, readFeature))
    .reduce(either);
}

/** A test for a kind of colour is taken to pass, as it does in a current browser. */
export function readSupports(test: string): When {
  return readCondition(test, (part) => {
    const [, colour = ''] = /^\( ?(?:background-)?color ?:(.+)\)$/.exec(part) ?? [];
    return evaluateColour(colour, 'light') ? 'always' : 'unknown';
  });
}
