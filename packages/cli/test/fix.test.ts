import { auditPalette, repairPalette } from '@huewright/design';
import { expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { huewright } from './huewright';

const COLOURS = ['#d62728', '#2ca02c', '#0a52bf'];
const fix = (args, options = {}) => huewright(['fix', ...args], { cwd: scratch(), ...options });

it('shows before and after, and ends with a list that passes', () => {
  const { status, stdout } = fix([COLOURS.join(), '--locked', '1']);
  const mended = stdout.trimEnd().split('\n').at(-1).split(',');
  expect([status, mended]).toEqual([0, repairPalette(COLOURS, { locked: [0] }).colours]);
  expect(auditPalette(mended).passed).toBe(true);
  expect(stdout).toMatch(/1 +#d62728 +#d62728 +locked/);
  expect(stdout).toMatch(new RegExp(`2 +#2ca02c +${mended[1]} +\\d`));
});

it('reads a sheet, and locks by name or by colour', () => {
  const cwd = scratch({
    'a.csv': 'Team;Hex\r\nReds;#D62728\r\nGreens;#2ca02c\r\nBlues;#0a52bf\r\n',
  });
  const { stdout } = fix(['a.csv', '--locked', 'Greens,0A52BF', '--json'], { cwd });
  const { locked, colours, names } = JSON.parse(stdout);
  expect([locked, colours.slice(1), names[0]]).toEqual([[1, 2], COLOURS.slice(1), 'Reds']);
});

it('exits 1 and says so when it must stop short', () => {
  const { status, stdout } = fix(['--max-shift', '1'], { input: '#ff0000 #fe0000' });
  const { shortfall } = repairPalette(['#ff0000', '#fe0000'], { maxShift: 1 });
  expect([status, stdout]).toEqual([1, expect.stringContaining(shortfall)]);
});

it('moves only the light built-in colours to a cream page, under their own target', () => {
  const { stdout } = fix(['categorical', '--background', '#fff1e5', '--json']);
  const { palettes } = JSON.parse(stdout);
  expect(palettes).toMatchObject([
    { title: 'categorical, light', before: { passed: false }, audit: { background: '#fff1e5' } },
  ]);
  expect(palettes[0].audit.checks).toMatchObject([
    { measure: 'contrast', passed: true },
    { measure: 'separation', target: 15 },
  ]);
});

it.each([
  [[], 2, 'give colours to fix'],
  [[COLOURS.join(), '--locked', '0'], 2, 'from 1 to 3'],
  [['categorical', '--mode', 'drak'], 2, 'Did you mean "dark"?'],
  [['sequential-blue'], 1, 'has no categorical palette'],
])('refuses %j', (args, status, message) => {
  expect(fix(args)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});
