import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { huewright } from './huewright';

describe('huewright preview', () => {
  it('shows the built-in palettes by default', () => {
    const cwd = scratch();
    expect(huewright(['preview'], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, 'huewright.preview.html'), 'utf8')).toContain(
      '<h2>Political</h2>',
    );
  });

  it('takes the name of a chart palette, as list shows it', () => {
    const cwd = scratch();
    expect(huewright(['preview', 'political'], { cwd }).status).toBe(0);
    const html = readFileSync(join(cwd, 'political.preview.html'), 'utf8');
    expect(html.match(/<h2>.*?<\/h2>/g)).toEqual(['<h2>Political</h2>']);
  });

  it('takes a file name or a folder after -o', () => {
    const cwd = scratch();
    huewright(['preview', '--brand', 'teal', '--count', '2', '-o', 'out/Sheet.HTML'], { cwd });
    huewright(['preview', '--colors', 'red,blue', '-o', 'out'], { cwd });
    expect(readdirSync(join(cwd, 'out')).sort()).toEqual(['Sheet.HTML', 'colours.preview.html']);
  });

  it('prints a list on its background under --dry-run, failures and all', () => {
    const { status, stdout } = huewright([
      'preview',
      '--colours',
      'navy',
      '--background',
      '#000',
      '-n',
    ]);
    expect(status).toBe(0);
    expect(stdout).toContain('<h3>dark <span>on #000000');
    expect(stdout).toContain('#000080 has 1.31:1 on #000000');
  });

  it('says so when a file has no chart palette', () => {
    const cwd = scratch({ 'a.yaml': 'palette:\n  blue: "#00f"\n' });
    const { status, stderr } = huewright(['preview', 'a.yaml'], { cwd });
    expect([status, readdirSync(cwd)]).toEqual([1, ['a.yaml']]);
    expect(stderr).toContain('nothing-to-preview');
  });

  it.each([
    [['--count', '3'], '--count goes with --brand'],
    [['--type', 'diverging'], '--type goes with --colours'],
    [['a.yaml', '--brand', 'red'], 'only one of them'],
    [['--colours', 'red', '--type', 'sequential'], 'two colours or more'],
  ])('exits 2 for %j', (args, message) => {
    const { status, stderr } = huewright(['preview', ...args], { cwd: scratch() });
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});
