// Always loaded, so it goes by names and marks in the text, and parses nothing.
import type { Source } from '@huewright/diagnostics';

const TOKEN_FILE = /\.(tokens|(tokens|resolver)\.json[c5]?)$/i;
const JSON_FILE = /\.json[c5]?$/i;
const DTCG_KEY = /(\$value|\$themes|tokenSetOrder|resolutionOrder)["']?\s*:/;

export const DOLLAR_KEY = /\$(value|type)["']?\s*:/;
export const PLAIN_VALUE_KEY = /[{,\s]["']?value["']?\s*:/;
export const FIGMA_KEY = /com\.figma\.(modeName|aliasData)/;

/** Whether this is one of the two files that say how a Tokens Studio folder's sets combine. */
export const isStudioIndex = (path: string): boolean =>
  /(^|[\\/])\$(themes|metadata)\.json$/.test(path);

/** `dtcg` for a file that is surely tokens, and `plain` for one that is if its `value` keys are. */
export function formOf({ path, text }: Source): 'dtcg' | 'plain' | undefined {
  if (TOKEN_FILE.test(path) || isStudioIndex(path)) return 'dtcg';
  if (!JSON_FILE.test(path)) return undefined;
  if (DTCG_KEY.test(text)) return 'dtcg';
  return PLAIN_VALUE_KEY.test(text) ? 'plain' : undefined;
}
