import type { TokenSet } from '@huewright/tokens';
import type { Config, Input } from '../config/config';
import type { Findings } from '../run/findings';
import { prepare } from '../run/prepare';
import { runInputs } from '../run/run-inputs';

export interface ReadResult extends Findings {
  /** Absent when the input has an error. */
  set?: TokenSet;
}

/**
 * Reads, transforms and checks one input, or the built-in palettes, without writing anything.
 *
 * @example
 * import { readTokens } from 'huewright/build';
 *
 * const { set } = await readTokens('categorical');
 * set?.modes; // => ['light', 'dark']
 */
export async function readTokens(input?: Input, config: Config = {}): Promise<ReadResult> {
  const inputs = input === undefined ? [] : [input];
  const { results, ...findings } = await runInputs({ ...config, inputs }, { each: prepare() });
  return { ...findings, set: results[0]?.set };
}
