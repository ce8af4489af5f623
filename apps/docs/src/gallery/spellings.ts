import { nameTokens } from '@huewright/css';
import { createTokenSet, getColourName, valueIn, type ModeName } from '@huewright/tokens';
import type { Role } from './families/family';

export const SPELLINGS = ['Hex', 'Name', 'CSS variable'] as const;

export type Spellings = Record<(typeof SPELLINGS)[number], string | undefined>;

const set = createTokenSet();
const variables = nameTokens(set);

/**
 * The ways to write a colour. Some have no name, and a blend of two stops may have no variable.
 * @param palette The family, and then its hues.
 */
export function spell({ colour, css }: Role, palette: string[], mode: ModeName): Spellings {
  const token = set.tokens.find(
    (token) =>
      palette.every((word) => token.path[0]!.includes(word)) &&
      valueIn(token, mode).colour === colour,
  );
  const name = token && valueIn(token, mode).alias;
  return {
    Hex: colour,
    Name: name ? `${name}-${mode[0]}` : getColourName(colour),
    'CSS variable': css ?? (token && `var(--${variables.get(token.id)})`),
  };
}
