import type { TokenSet } from '@huewright/tokens';

/** What a stylesheet paints its page in, kept in `extensions.css.page` for the check. */
export interface PageColours {
  /** The id of the token that holds the body's text colour in every mode, if one does. */
  text?: string;
  /** The same for the page behind it. */
  background?: string;
  /** The colours themselves, by mode, whether or not a token holds them. */
  colours: Record<string, { text?: string; background?: string }>;
}

export const keptPageOf = ({ extensions }: TokenSet): PageColours | undefined =>
  (extensions?.css as { page?: PageColours } | undefined)?.page;
