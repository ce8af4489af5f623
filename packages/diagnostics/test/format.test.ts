import { expect, test } from 'vitest';
import { formatDiagnostic, locate } from '../src/index';

const problem = { severity: 'error', code: 'bad-colour', message: 'Not a colour.' };

test('a diagnostic shows its place, and a caret under it', () => {
  const place = locate({ path: 'a.yaml', text: 'palette:\n\tred: rde\n' }, 15);
  expect(formatDiagnostic({ ...problem, ...place }).split('\n')).toEqual([
    'a.yaml:2:7: error bad-colour: Not a colour.',
    '  2 |  red: rde',
    '    |       ^',
  ]);
});

test('colour is used only when asked for', () => {
  expect(formatDiagnostic(problem)).toBe('error bad-colour: Not a colour.');
  expect(formatDiagnostic(problem, { colour: true })).toContain('\x1b[31merror\x1b[0m');
});

test('a file name, message or source line cannot steer the terminal', () => {
  const place = locate({ path: '\x1b[2J', text: '\x1b]0;\u202e\x9b' }, 1);
  const text = formatDiagnostic({ ...problem, ...place, message: '\x07\x1b[H' });
  expect(text.replaceAll('\n', '')).toMatch(/^[ -~]+$/);
});
