import { parseCssColour } from '@huewright/colour';
import { isJsonObject } from '@huewright/diagnostics';
import { childrenOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import { VENDOR } from '../set/kept';

/** Extensions that are known to describe a token, and never to change it. */
const DESCRIBES_ONLY =
  /^(org\.primer\.(figma|llm)|com\.figma\.(aliasData|codeSyntax|modeName|scopes))$/;
const MODE_NAME = /^(light|dark)([ _-].*|[A-Z].*)?$|^(Light|Dark)\b/;
const MODE_KEY = /(^|\.)(modes?|themes|overrides)$/i;
const ADJUSTMENT_KEY =
  /^(alpha|opacity|modify|modifiers?|lighten|darken|mix|saturate|desaturate)$/i;
const COLOUR_FUNCTION = /^(color(-mix)?|rgba?|hsla?|(ok)?l(ab|ch)|light-dark)\(/i;
const REFERENCE = /\{[^{}\s"][^{}":]*\}/;

function findInText(text: string, path: readonly string[]): string | undefined {
  // A token called `red.500` may well say that its family is `red`.
  if (path.includes(text)) return undefined;
  if (parseCssColour(text) || COLOUR_FUNCTION.test(text)) return 'a colour';
  if (REFERENCE.test(text)) return 'a reference';
  return /^(light|dark)$/i.test(text) ? 'a mode' : undefined;
}

/** What a member holds that could change a colour or a mode, if anything. */
function findIn(key: string, value: unknown, path: readonly string[]): string | undefined {
  if (value === null || value === undefined) return undefined;
  if (MODE_NAME.test(key) || MODE_KEY.test(key)) return 'a mode';
  if (ADJUSTMENT_KEY.test(key)) return 'an adjustment';
  if (key === '$ref') return 'a reference';
  if (typeof value === 'string') return findInText(value, path);
  if (typeof value !== 'object') return undefined;
  if ('colorSpace' in value || ['r', 'g', 'b'].every((one) => one in value)) return 'a colour';
  for (const [inner, member] of Object.entries(value)) {
    const found = findIn(inner, member, path);
    if (found) return found;
  }
  return undefined;
}

/** Warns of each extension that could change a colour or a mode. A dialect takes out those it applies. */
export function warnOfExtensions(
  extensions: Place,
  path: readonly string[],
  reading: Reading,
): void {
  if (!isJsonObject(extensions.value)) return;
  for (const place of childrenOf(extensions)) {
    const { key, value } = place;
    const found = key !== VENDOR && !DESCRIBES_ONLY.test(key) && findIn(key, value, path);
    if (!found) continue;
    const describe = (names: string): string =>
      `The extension "${key}" holds ${found}, and is not applied. It stands on ${names}.`;
    reading.warnOfName(place, 'unknown-extension', path.join('.') || 'the root', describe);
  }
}
