import { isJsonObject } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { VENDOR } from './kept';
import { childrenOf, type Place } from './place';
import type { Reading } from './reading';

/** The parts of a set that the writer puts in the root's `$extensions`. */
export type SetDetails = Partial<Omit<TokenSet, 'modes' | 'tokens' | 'extensions'>> & {
  /** The name of a token file's one mode. */
  mode?: string;
};

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const mapOf =
  (test: Test): Test =>
  (value) =>
    isJsonObject(value) && Object.values(value).every(test);
const shape =
  (required: Record<string, Test>, optional: Record<string, Test> = {}): Test =>
  (value) =>
    isJsonObject(value) &&
    Object.entries(required).every(([key, test]) => test(value[key])) &&
    Object.entries(optional).every(([key, test]) => value[key] === undefined || test(value[key]));

/** Takes the details that are sound. One that an edit has broken is left out with a warning. */
export function readSetDetails(
  place: Place,
  ids: Map<string, unknown>,
  reading: Reading,
): SetDetails {
  const isToken: Test = (id) => ids.has(id as string);
  const isPaletteType: Test = (type) =>
    type === 'categorical' || type === 'sequential' || type === 'diverging';
  const tests = new Map(
    Object.entries({
      metadata: shape(
        { name: isText },
        {
          description: isText,
          author: isText,
          licence: isText,
          homepage: isText,
          version: isText,
          codeThemes: mapOf(isText),
        },
      ),
      mode: isText,
      prefixes: mapOf(isText),
      backgrounds: mapOf(isText),
      pairs: listOf(shape({ foreground: isToken, background: isToken, ratio: Number.isFinite })),
      palettes: listOf(
        shape(
          { slug: isText, type: isPaletteType, tokens: listOf(isToken) },
          { name: isText, description: isText, tags: listOf(isText), separation: Number.isFinite },
        ),
      ),
    }),
  );
  const sound = childrenOf(place).filter((member) => {
    if (tests.get(member.key!)?.(member.value)) return true;
    const message = `"${member.key}" of the ${VENDOR} extension is left out: it is malformed, or names a token that is gone.`;
    reading.warnOnce(member, 'invalid-extension', message);
    return false;
  });
  return Object.fromEntries(sound.map(({ key, value }) => [key, value]));
}
