import type { OptionDeclarations } from '../../plugins/option';

export interface DtcgOptions {
  /** Holds modifiers of a DTCG resolver to one context each: `{ contrast: 'high' }`. */
  contexts?: Record<string, string>;
}

export const options: OptionDeclarations<DtcgOptions> = {
  contexts: {
    type: 'pairs',
    flag: '--context <modifier=context>',
    help: 'hold a modifier of a DTCG resolver to one context, as in brand=elm',
  },
};
