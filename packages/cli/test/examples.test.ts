import { expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { COMMANDS } from '../src/commands';
import { EXAMPLES } from '../src/output/examples-help';
import { huewright } from './huewright';

it('has an example for every command, and ends the help with it', () => {
  expect(Object.keys(EXAMPLES).sort()).toEqual(Object.keys(COMMANDS).sort());
  expect(huewright(['show', '--help']).stdout).toMatch(/\n {4}huewright show categorical\n$/);
});

it('gives examples that work in a project made by init', { timeout: 120_000 }, () => {
  const cwd = scratch({
    'night.json': '{ "name": "Night", "colors": { "editor.background": "#101418" } }',
  });
  huewright(['init'], { cwd });
  for (const [name, examples] of Object.entries(EXAMPLES))
    for (const [task, line] of examples) {
      const { status, stderr } = huewright([name, ...line.replaceAll("'", '').split(' ')], { cwd });
      expect(status, `${name} ${line}: ${stderr}`).toBe(task.includes('(exits 1)') ? 1 : 0);
    }
});
