// Always loaded, so it parses nothing, and only rules files out. `recognise.ts` has the last word.
import type { Source } from '@huewright/diagnostics';

export const TOKEN_FILE = /\.(tokens|(tokens|resolver)\.(json[c5]?|ya?ml))$/i;
export const DATA_FILE = /\.(tokens|json[c5]?|ya?ml)$/i;
export const YAML_FILE = /\.ya?ml$/i;
const TOKEN_KEY = /(value|\$themes|tokenSetOrder|resolutionOrder|schemes)["']?\s*:|\\u00/;

/** Whether this is one of the two files that say how a Tokens Studio folder's sets combine. */
export const isStudioIndex = (path: string): boolean =>
  /(^|[\\/])\$(themes|metadata)\.json$/.test(path);

export const mayHoldTokens = ({ path, text }: Source): boolean =>
  TOKEN_FILE.test(path) || isStudioIndex(path) || (DATA_FILE.test(path) && TOKEN_KEY.test(text));
