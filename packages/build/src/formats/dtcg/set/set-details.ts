import { isJsonObject } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { fields, listOf, must, type Rule } from '../../../shape';
import { VENDOR } from './kept';
import { childrenOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';

/** The parts of a set that the writer puts in the root's `$extensions`. */
export type SetDetails = Partial<Omit<TokenSet, 'modes' | 'tokens' | 'extensions'>> & {
  /** The name of a token file's one mode. */
  mode?: string;
};

const isText = (value: unknown): boolean => typeof value === 'string';
const text = must('text', isText);
const number = must('a number', Number.isFinite);
const textByName = must(
  'a map of text',
  (value) => isJsonObject(value) && Object.values(value).every(isText),
);
const paletteType = must(
  'a type of palette',
  (type) => type === 'categorical' || type === 'sequential' || type === 'diverging',
);

function follows(rule: Rule, value: unknown): boolean {
  let isSound = true;
  rule(value, [], () => (isSound = false));
  return isSound;
}

/** Takes the details that are sound. One that an edit has broken is left out with a warning. */
export function readSetDetails(
  place: Place,
  ids: Map<string, unknown>,
  reading: Reading,
): SetDetails {
  const token = must('a token', (id) => ids.has(id as string));
  const rules = new Map(
    Object.entries({
      metadata: fields(
        {
          name: text,
          description: text,
          author: text,
          licence: text,
          homepage: text,
          version: text,
          codeThemes: textByName,
        },
        { required: ['name'], open: true },
      ),
      mode: text,
      prefixes: textByName,
      backgrounds: textByName,
      pairs: listOf(
        fields(
          { foreground: token, background: token, ratio: number },
          { required: ['foreground', 'background', 'ratio'], open: true },
        ),
      ),
      palettes: listOf(
        fields(
          {
            slug: text,
            type: paletteType,
            tokens: listOf(token),
            name: text,
            description: text,
            tags: listOf(text),
            separation: number,
          },
          { required: ['slug', 'type', 'tokens'], open: true },
        ),
      ),
    }),
  );
  const sound = childrenOf(place).filter((member) => {
    const rule = rules.get(member.key!);
    if (rule && follows(rule, member.value)) return true;
    const message = `"${member.key}" of the ${VENDOR} extension is left out: it is malformed, or names a token that is gone.`;
    reading.warnOnce(member, 'invalid-extension', message);
    return false;
  });
  return Object.fromEntries(sound.map(({ key, value }) => [key, value]));
}
