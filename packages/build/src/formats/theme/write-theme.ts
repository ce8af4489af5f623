import { toTheme } from '@huewright/theme';
import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';

export function writeTheme(set: TokenSet, { stem, report }: WriteContext): OutputFile[] {
  const name = `${stem.replace(/\.theme$/i, '')}.theme.yaml`;
  return [{ name, contents: toTheme(set, { report }) }];
}
