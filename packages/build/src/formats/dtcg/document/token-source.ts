import { childrenOf, type Place } from './place';

/** One document of tokens: a file, a part of one, or a set inside one. */
export interface TokenSource {
  members: Place[];
  /** Whether it belongs to a context, whose purpose is to replace tokens. */
  isContext?: boolean;
  /** Set where nothing says that it should replace tokens, so that doing so is warned of. */
  label?: string;
  /** Its place among merged inputs, of which the earlier wins a name. */
  rank?: number;
}

export const sourceOf = (place: Place, more?: Partial<TokenSource>): TokenSource => ({
  members: childrenOf(place),
  ...more,
});
