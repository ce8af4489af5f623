import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatePalettes } from '@huewright/design';
import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { huewright } from './huewright';

const GENERATE = ['generate', '--brand', '#0a52bf', '--count', '3'];

describe('huewright generate', () => {
  it('prints the palettes and their figures, and writes nothing', () => {
    const cwd = scratch();
    const { status, stdout, stderr } = huewright(GENERATE, { cwd });
    expect([status, readdirSync(cwd)]).toEqual([0, []]);
    expect(stderr).toMatch(/^info brand-changed: .*#0a52bf.*\n$/);
    expect(stdout).toMatch(
      /^Good: .+\n\nlight, on #ffffff\n {2}categorical {2}contrast .+\n {4}#0a52bf #/,
    );
  });

  it('prints what the library returns under --json', () => {
    const { stdout } = huewright([
      ...GENERATE,
      '--seed',
      '5',
      '--dark-background',
      'black',
      '--json',
    ]);
    expect(JSON.parse(stdout)).toEqual(
      generatePalettes({ brand: '#0a52bf', count: 3, seed: 5, backgrounds: { dark: '#000' } }),
    );
  });

  it('says so when it replaces a file that differs, and only then', () => {
    const cwd = scratch({ 'brand.css': '/* mine */' });
    const run = () => huewright([...GENERATE, '--format', 'css,json'], { cwd }).stderr;
    expect(run().match(/^.*warning replaced-file/gm)).toEqual(['brand.css: warning replaced-file']);
    expect(run()).not.toContain('replaced-file');
  });

  it('writes files that pass check', () => {
    const cwd = scratch();
    const flags = [
      '--format',
      'css,palettejson,theme',
      '-o',
      'out',
      '--light-background',
      '#fff1e5',
    ];
    expect(huewright([...GENERATE, ...flags], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, 'out/brand.css'), 'utf8')).toContain(
      '--hw-categorical-1: #0a52bf',
    );
    expect(readFileSync(join(cwd, 'out/brand.theme.yaml'), 'utf8')).toContain('#fff1e5');
    expect(huewright(['validate', 'out/brand.palette.json'], { cwd }).status).toBe(0);
    for (const file of ['out/brand.palette.json', 'out/brand.theme.yaml']) {
      const { status, stdout } = huewright(['check', file, '--json'], { cwd });
      const passed = JSON.parse(stdout).reports[0].charts.filter((one) => one.status === 'passed');
      expect([status, passed.length], file).toEqual([0, 6]);
    }
  });

  it('writes bright files that say they are for fills, and so pass check', () => {
    const cwd = scratch();
    const flags = ['--style', 'bright', '--format', 'palettejson,theme,dtcg,css', '--name', 'b'];
    expect(huewright(['generate', '--brand', '#0a52bf', ...flags], { cwd }).status).toBe(0);
    const files = readdirSync(cwd);
    expect(files.length).toBeGreaterThanOrEqual(3);
    for (const file of files) {
      const { status, stdout } = huewright(['check', file, '--json'], { cwd });
      expect([status, stdout.includes('pageDistance')], file).toEqual([0, true]);
    }
    const { stdout } = huewright(['check', 'b.resolver.json', '--verbose'], { cwd });
    expect(stdout.match(/pass {2}chart categorical, as fills/g)).toHaveLength(2);
  });

  it('writes files that build to the names and colours of its own CSS', () => {
    const cwd = scratch();
    huewright([...GENERATE, '--format', 'css,dtcg,theme,palettejson'], { cwd });
    const variables = (css) => css.match(/--hw-(?!label|page)[\w-]+: #\w+/g);
    const own = variables(readFileSync(join(cwd, 'brand.css'), 'utf8'));
    for (const route of [
      'brand.resolver.json',
      'brand.theme.yaml --prefix hw',
      'brand.palette.json --as-modes --prefix hw',
    ])
      expect(
        variables(huewright(['build', '-n', ...route.split(' ')], { cwd }).stdout),
        route,
      ).toEqual(own);
  });

  it('warns of a missed target, with the figure reached', () => {
    const { status, stderr } = huewright([
      'generate',
      '--brand',
      'red,red,red,red,red',
      '--count',
      '5',
    ]);
    expect(status).toBe(0);
    expect(stderr).toContain(
      'warning target-missed: Separation of the light categorical palette is 0;',
    );
  });

  it.each([
    [['generate'], '--brand'],
    [['generate', '--brand', 'blu'], '"blu" is not a colour'],
    [[...GENERATE, '--count', '21'], 'from 1 to 20, not 21'],
    [[...GENERATE, '--count', 'many'], 'whole number'],
    [[...GENERATE, '--name', '../x'], 'with no folder'],
    [[...GENERATE, '--minify'], 'Add --format'],
    [[...GENERATE, '--format', 'csss'], 'Did you mean'],
  ])('exits 2 for %j', (args, message) => {
    const { status, stderr } = huewright(args, { cwd: scratch() });
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});
