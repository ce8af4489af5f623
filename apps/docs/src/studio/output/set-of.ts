import { toTokenSet } from '@huewright/design';
import type { TokenSet } from '@huewright/tokens';
import type { Draft } from '../state/draft';
import { palettesOf } from '../state/steps';
import { stemOf } from './save';

/** The set that `huewright generate --name <stem>` would write for these palettes. */
export const setOf = (draft: Draft): TokenSet =>
  toTokenSet(palettesOf(draft), { name: stemOf(draft.name), backgrounds: draft.pages });
