import { realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { parseColoursFlag } from '../src/flags/colour-flags';
import { huewright } from './huewright';

const FILES = {
  'ui.toml': `
[palette]
name = "UI \\u001b[2J"
variant = "light"
[palette.colors]
grey = "#767676"
pale = "#cccccc"
white = "#ffffff"
[palette.semantic]
text-primary = "grey"
bg-primary = "white"
`,
};

const check = (...args) => huewright(['check', ...args], { cwd: scratch(FILES) });

describe('a file', () => {
  it('passes with its counts, and its name stays text', () => {
    const { status, stdout } = check('ui.toml');
    expect(status).toBe(0);
    expect(stdout).toMatch(/pass +text-primary on bg-primary +4\.54:1 +needs 4\.5:1 \(AA\)/);
    expect(stdout).toContain('1 passed, 0 failed, 15 skipped');
    expect(stdout).not.toContain('\x1b');
  });

  it('fails under --strict, with a colour that would pass', () => {
    const { status, stdout } = check('ui.toml', '--strict');
    expect(status).toBe(1);
    expect(stdout).toContain('#767676 on #ffffff; #595959 would pass');
  });

  it('takes more pairs, and reports as JSON', () => {
    const { status, stdout } = check(
      'ui.toml',
      '--pair',
      'pale,white',
      '--pair=pale,white,1.5',
      '--json',
    );
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      reports: [{ file: 'ui.toml', passed: 2, failed: 1 }],
    });
  });

  it('that is missing fails, and the others are still checked', () => {
    const { status, stdout, stderr } = check('gone.toml', 'ui.toml');
    expect(status).toBe(1);
    expect(stdout).toContain('1 passed');
    expect(stderr).toContain('file-not-found');
  });

  it('may be the built-in UI palettes, which pass every pair', () => {
    const { status, stdout } = check(
      '--light',
      'huewright-light',
      '--dark',
      'huewright-dark',
      '--strict',
    );
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining('44 passed, 0 failed, 0 skipped'),
    ]);
  });
});

describe('a list of colours', () => {
  it('exits 0 when it passes and 1 when it fails, in either spelling', () => {
    expect(check('--colours', '#000000,#0a84ff').status).toBe(0);
    const { status, stdout } = check('--colors', '#ff0000,#00a000');
    expect([status, stdout]).toEqual([1, expect.stringContaining('deuteranopia')]);
  });

  it.each([
    [['#ff0000,#00aa00']],
    [['#f00', 'rgb(0 170 0)']],
    [['ff0000', '00aa00']],
    [['https://palettes.example/ff0000-00aa00']],
    [['-'], Buffer.from('\ufeffName\tHex\r\nNavy\t#FF0000\r\nTeal\t#00AA00\r\n', 'utf16le')],
    [[], '255 0 0\n0 170 0\n'],
  ])('may be given as %j', (args, input?) => {
    const { stdout } = huewright(['check', ...args, '--json'], { cwd: scratch(), input });
    expect(JSON.parse(stdout).colours).toEqual(['#ff0000', '#00aa00']);
  });

  it('is refused, at its place, for a mistake in what is piped in', () => {
    const { status, stderr } = huewright(['check', '-'], { input: '#ff0000\n#00aa0\n' });
    expect([status, stderr]).toEqual([1, expect.stringContaining('stdin:2:1: error')]);
  });

  it('may be called divergent', () => {
    const { stdout } = check('#00f,#fff,#f00', '--type', 'divergent', '--json');
    expect(JSON.parse(stdout).type).toBe('diverging');
  });

  it('is audited as its type, on its background', () => {
    const args = ['--colours', '#111,#777,#eee', '--type', 'sequential', '--background', '141414'];
    expect(JSON.parse(check(...args, '--json').stdout)).toMatchObject({
      type: 'sequential',
      background: '#141414',
    });
  });

  it.each(['#f00,rgb(0, 0, 255)', ' #f00  rgb(0, 0, 255), ', '["#f00", "rgb(0, 0, 255)"]'])(
    'may be written %j',
    (text) => expect(parseColoursFlag(text)).toEqual(['#f00', 'rgb(0, 0, 255)']),
  );
});

describe('in a pull request', () => {
  function project() {
    const root = scratch({
      'web/a,b.css': ':root {\n  --50\\%: #fff;\n  --on-50\\%: #eee;\n}',
      'web/c.csv': 'Name,Colour\nStop,#d62728\nGo,#2ca02c\n',
    });
    const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: realpathSync(root) };
    return (...args) => huewright(['check', ...args], { cwd: join(root, 'web'), env });
  }

  it('annotates the line, from the root of the repository, and only under --ci', () => {
    const run = project();
    expect(run('a,b.css', '--ci').stdout).toContain(
      '\n::error file=web/a%2Cb.css,line=3,col=3,title=Contrast (light)::on-50%25 on 50%25 has 1.16:1',
    );
    expect(run('c.csv', '--ci').stdout).toContain('::error file=web/c.csv,line=3,');
    expect(run('a,b.css').stdout).not.toContain('::error');
  });

  it('keeps JSON apart from annotations, with a place for each failure', () => {
    const { stdout, stderr } = project()('a,b.css', '--ci', '--json');
    expect(JSON.parse(stdout).reports[0].pairs.at(-1)).toMatchObject({ file: 'a,b.css', line: 3 });
    expect(stderr).toContain('::error');
  });

  it.each(['a,b.css', 'c.csv'])('raises none of the known failures of %s', (input) => {
    const run = project();
    run(input, '--baseline', 'known.json', '--update-baseline');
    const { status, stdout } = run(input, '--baseline', 'known.json', '--ci');
    expect([status, stdout]).toEqual([0, expect.stringContaining('1 failed (1 known)')]);
    expect(stdout).not.toMatch(/::error|FAIL/);
  });
});

it('knows a list in a baseline by its path, and its colours by their labels', () => {
  const rows = 'Stop,#d62728\nGo,#2ca02c\n';
  const config = '{ "baseline": "known.json" }';
  const cwd = scratch({ 'c.csv': rows, 'new/c.csv': rows, 'huewright.config.json': config });
  expect(huewright(['check', 'c.csv', '--update-baseline'], { cwd }).status).toBe(0);
  writeFileSync(join(cwd, 'c.csv'), `Text,#000000\n${rows}`);
  const { reports } = JSON.parse(
    huewright(['check', 'c.csv', 'new/c.csv', '--json'], { cwd }).stdout,
  );
  expect(reports.flatMap(({ charts }) => charts)).toMatchObject([
    { baseline: 'known', file: 'c.csv', line: 3 },
    { baseline: 'new', file: join('new', 'c.csv'), line: 2 },
  ]);
});

it('lists many passes only under --verbose', () => {
  const pairs = Array.from({ length: 21 }, (_, i) => `--c${i}: #fff; --on-c${i}: #000;`);
  const cwd = scratch({ 'a.css': `:root { ${pairs.join('')} --spare: red }` });
  const { stdout } = huewright(['check', 'a.css'], { cwd });
  expect(stdout).toContain(
    'Measured 21 pairs and 0 palettes in 1 mode. 1 of 43 colours is in none.',
  );
  expect(stdout).not.toContain('on-c0');
  expect(huewright(['check', 'a.css', '--verbose'], { cwd }).stdout).toContain('on-c20 on c20');
});

it.each([
  ['c.csv'],
  ['c.csv', 'found.css'],
  ['found.css'],
  ['named.css', '--chart', 'up,down', '--background', 'paper'],
])('takes %s as fix and preview do', (...args) => {
  const cwd = scratch({
    'c.csv': 'Stop,#d62728\nGo,#2ca02c\n',
    'found.css': ':root { --viz-1: #d62728; --viz-2: #2ca02c }',
    'named.css': ':root { --up: #d62728; --down: #2ca02c; --paper: #fff1e5 }',
  });
  for (const command of [['check'], ['fix'], ['preview', '-n']]) {
    const { stdout } = huewright([...command, ...args], { cwd });
    expect(stdout).toContain('#2ca02c');
    expect(stdout.includes('#fff1e5')).toBe(args.includes('paper'));
  }
});
