import { expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { COMMANDS } from '../src/commands';
import { EXAMPLES, FIRST_STEPS } from '../src/output/examples-help';
import { huewright } from './huewright';

it('has an example for every command, and ends the help with it', () => {
  expect(Object.keys(EXAMPLES).sort()).toEqual(Object.keys(COMMANDS).sort());
  expect(huewright(['show', '--help']).stdout).toMatch(/\n {4}huewright show categorical\n$/);
});

it('says what it is for when run bare, and shows checking a chart first', () => {
  const { stderr } = huewright([]);
  expect(stderr).toContain('colours that colour-blind readers can tell apart');
  expect(stderr).toMatch(/Examples:\n {2}Check a chart.*\n {4}huewright check chart\.svg\n/);
});

/** A bar chart in red and green. */
const CHART = `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="120">
  <rect width="200" height="120" fill="#fff" />
  <rect x="30" y="20" width="50" height="80" fill="#d62728" />
  <rect x="110" y="40" width="50" height="60" fill="#2ca02c" />
</svg>`;

it('gives examples that work in a project made by init', { timeout: 120_000 }, () => {
  const cwd = scratch({
    'night.json': '{ "name": "Night", "colors": { "editor.background": "#101418" } }',
    'chart.svg': CHART,
  });
  huewright(['init'], { cwd });
  const ofCommands = Object.entries(EXAMPLES).flatMap(([name, examples]) =>
    examples.map(([task, args]) => [task, `${name} ${args}`]),
  );
  for (const [task, line] of [...FIRST_STEPS, ...ofCommands]) {
    const { status, stderr } = huewright(line.replaceAll("'", '').split(' '), { cwd });
    const fails = task.includes('(exits 1)') || line === 'check chart.svg';
    expect(status, `${line}: ${stderr}`).toBe(fails ? 1 : 0);
  }
});
