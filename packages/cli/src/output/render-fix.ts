import { describeCheck, type Audit } from '@huewright/design';
import { escapeForTerminal } from '@huewright/diagnostics';
import { alignColumns } from './columns';
import { paint, withSwatch } from './terminal';

/** One palette, before and after its repair. */
export interface Fix {
  title?: string;
  names: (string | undefined)[];
  locked: number[];
  before: Audit;
  colours: string[];
  shifts: number[];
  audit: Audit;
  shortfall?: string;
}

const heading = (cells: string[]): string[] => cells.map((cell) => cell && paint('bold', cell));

function colourRows({ names, locked, before, colours, shifts }: Fix): string[][] {
  const rows = colours.map((colour, i) => {
    const earlier = before.colours[i] ?? colour;
    const stayed = paint('dim', locked.includes(i) ? 'locked' : 'kept');
    const moved = earlier === colour ? stayed : (shifts[i] ?? 0).toFixed(1);
    return [
      `${i + 1}`,
      escapeForTerminal(names[i] ?? ''),
      withSwatch(earlier),
      withSwatch(colour),
      moved,
    ];
  });
  return [heading(['', '', 'Before', 'After', 'Moved']), ...rows];
}

function checkRows({ before, audit }: Fix): string[][] {
  const rows = audit.checks.map((check) => {
    const { label, value, target } = describeCheck(check);
    const earlier = before.checks.find(({ measure }) => measure === check.measure) ?? check;
    const mark = check.passed ? paint('green', 'pass') : paint('red', 'FAIL');
    return [mark, label, describeCheck(earlier).value, value, paint('dim', target)];
  });
  return [heading(['', '', 'Before', 'After', 'Target']), ...rows];
}

/** It ends with the mended list, on a line of its own, to be copied. */
export function renderFix(fix: Fix): string {
  const { title, before, audit, colours, shortfall } = fix;
  const verdict = before.passed ? 'It passes as it is.' : shortfall;
  return [
    paint(
      'bold',
      `${title === undefined ? 'On' : `${escapeForTerminal(title)}, on`} ${audit.background}`,
    ),
    alignColumns(colourRows(fix)).join('\n'),
    alignColumns(checkRows(fix)).join('\n'),
    ...(verdict ? [verdict] : []),
    colours.join(','),
  ].join('\n\n');
}
