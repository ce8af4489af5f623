// Whether a parsed file is design tokens. Theme files and many tools' settings are JSON or YAML too.
import { isJsonObject, type JsonObject, type Source } from '@huewright/diagnostics';
import { isStudioIndex, TOKEN_FILE, YAML_FILE } from './detect';
import { BOOKKEEPING, DESCRIBING, isPlainToken } from './dialects/plain-values';
import { loadYamlParser, parseFile } from './document/parse-file';
import { childOf, descend, type Place } from './document/place';

const DTCG_MARKS = ['$value', '$themes', 'tokenSetOrder', 'resolutionOrder'];
const THEME_SECTION =
  /^(config|palette|vars|modes|charts|background|pairs|theme|imports?|\$schema|x-.*)(\.|$)/;
const THEME_KEY = /["'](config|palette|vars|theme)(\.[^"'\n]*)?["']\s*:/;
/** Any `$ref` that is not plainly one within the file, or a key that may be one in escapes. */
const MAY_NAME_FILE = /\$ref(?!["']?\s*:\s*["']#)|\\u00[267]/;

export const isResolver = (root: Place): boolean =>
  /\.resolver\.\w+$/i.test(root.file.path) || Array.isArray(childOf(root, 'resolutionOrder').value);

export const figmaModeOf = (root: Place): unknown =>
  descend(root, ['$extensions', 'com.figma.modeName']).value;

export const isFromMaterial = (root: Place): boolean =>
  ['light', 'dark'].some(
    (scheme) => typeof descend(root, ['schemes', scheme, 'primary']).value === 'string',
  );

interface Census {
  tokens: number;
  /** Values that stand in no token. */
  loose: number;
  /** Keys of untyped tokens that Style Dictionary gives no meaning. */
  strange: number;
}

function takeCensus(node: JsonObject, census: Census): void {
  const keys = Object.keys(node).filter((key) => key[0] !== '$' && !DESCRIBING.includes(key));
  if (isPlainToken(node)) {
    census.tokens++;
    const isKnown = (key: string): boolean =>
      BOOKKEEPING.includes(key) || /value$|^(themeable|deprecated|sets$|attributes$)/i.test(key);
    if (!('type' in node) && !keys.every(isKnown)) census.strange++;
    return;
  }
  for (const key of keys) {
    const member = node[key];
    if (isJsonObject(member)) takeCensus(member, census);
    else census.loose++;
  }
}

/** Whether the `value` keys of a file mark tokens, since that is an everyday word. */
function holdsPlainValues(root: JsonObject): boolean {
  const isWordPress = typeof root.version === 'number' && ('settings' in root || 'styles' in root);
  const census = { tokens: 0, loose: 0, strange: 0 };
  takeCensus(root, census);
  if (('value' in root && isPlainToken(root)) || isWordPress || census.tokens === 0) return false;
  if (!Object.keys(root).every((key) => THEME_SECTION.test(key)))
    return census.tokens * 2 >= census.loose;
  const isSectionToken = Object.values(root).some((one) => isJsonObject(one) && isPlainToken(one));
  return (
    census.loose + census.strange === 0 && !isSectionToken && !('vars' in root || 'config' in root)
  );
}

const hasDtcgMarks = ({ file }: Place): boolean => DTCG_MARKS.some((key) => file.marks.has(key));

export function holdsTokens(root: Place): boolean {
  const { path, text } = root.file;
  const isYaml = YAML_FILE.test(path);
  if ((TOKEN_FILE.test(path) && !isYaml) || isStudioIndex(path) || hasDtcgMarks(root)) return true;
  if (root.value !== undefined)
    return isJsonObject(root.value) && (isFromMaterial(root) || holdsPlainValues(root.value));
  // With bad syntax there is only the text to go by. Whoever takes the file will tell of it.
  if (/\$value["']?\s*:/.test(text)) return true;
  return /\.jsonc?$/i.test(path) && /(value|schemes)["']?\s*:/.test(text) && !THEME_KEY.test(text);
}

/** YAML is the usual syntax of themes, so what could be either is a theme, unless its name says. */
function isYamlTheme(root: Place): boolean {
  const { path, keys, marks } = root.file;
  if (!YAML_FILE.test(path) || TOKEN_FILE.test(path) || hasDtcgMarks(root)) return false;
  const sections = isJsonObject(root.value) ? keys(root.value) : [];
  if (sections.some((key) => /^(config|vars)(\.|$)/.test(key))) return true;
  // In a theme, `type: color` would be a colour that is none.
  return (
    !marks.has('type color') &&
    sections.length > 0 &&
    sections.every((key) => THEME_SECTION.test(key))
  );
}

/** The root of a file that was named as an input, or nothing if it is another reader's. */
export async function parseTokenFile(source: Source): Promise<Place | undefined> {
  if (YAML_FILE.test(source.path) || MAY_NAME_FILE.test(source.text)) await loadYamlParser();
  const root = parseFile(source);
  return holdsTokens(root) && !isYamlTheme(root) ? root : undefined;
}
