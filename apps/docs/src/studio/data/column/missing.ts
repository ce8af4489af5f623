import { MISSING_SPELLINGS } from '@huewright/d3';

const MISSING = new Set(MISSING_SPELLINGS);

/** Among numbers and dates. In a column of text only a blank is missing, since NA is Namibia. */
export const isMissing = (cell: string): boolean => MISSING.has(cell.toLowerCase());
