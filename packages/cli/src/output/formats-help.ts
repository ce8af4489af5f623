import { declaredFormats, declaredInputs, type Plugin } from '@huewright/build';
import { alignColumns } from './columns';

const section = (title: string, rows: string[][]): string =>
  rows.length === 0 ? '' : `\n${title}\n  ${alignColumns(rows).join('\n  ')}`;

/** The part of `--help` that lists what plugins read and write. `subject` starts its headings. */
export function formatsHelp(plugins: readonly Plugin[], subject: string): string {
  const inputs = declaredInputs(plugins).map(({ name, extensions }) => [
    extensions.join(' '),
    name,
  ]);
  return [
    section(`${subject} read:`, inputs),
    section(`${subject} write, with --format:`, [...declaredFormats(plugins)]),
  ]
    .filter(Boolean)
    .join('\n');
}
