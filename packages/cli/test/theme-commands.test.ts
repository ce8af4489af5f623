import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '#support/scratch';
import { expect, test } from 'vitest';
import { huewright } from './huewright';

const FILES = {
  'sea.yaml': `config.import: [parts/base.yaml]
palette.blue: alpha(^, 0.2)
theme:
  colors.focusBorder: $$blue
  tokenColors:
    - { name: "One\\e[2J", scope: string, settings.foreground: red }
    - { name: Two, scope: string, settings.foreground: lime }
`,
  'parts/base.yaml': 'palette.blue: blue',
};

function project(files = FILES) {
  const cwd = scratch(files);
  return { cwd, run: (line) => huewright(line.split(' '), { cwd }) };
}

test('init writes a theme that builds, lints and passes check, and replaces nothing unasked', () => {
  const { cwd, run } = project({});
  for (const line of ['init', 'build theme.yaml', 'lint --strict theme.yaml', 'check theme.yaml'])
    expect(run(line), line).toMatchObject({ status: 0 });
  expect(readdirSync(cwd)).toEqual(['theme.css', 'theme.yaml']);
  expect(run('init --name Sea')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('exists already'),
  });
  run('init --name Sea --force');
  expect(readFileSync(join(cwd, 'theme.yaml'), 'utf8')).toContain('name: "Sea"');
});

test('resolve prints the trail with places, and alpha over a background', () => {
  const { run } = project();
  const { status, stdout } = run('resolve --colour focusBorder sea.yaml --bg ff0000');
  expect(status).toBe(0);
  expect(stdout).toContain('over #ff0000: #cc0033');
  expect(stdout).toMatch(/palette\.blue: blue +#0000ff +parts.base\.yaml:1:15/);
  expect(
    JSON.parse(run('resolve sea.yaml -t string.1 --json').stdout).resolution.settings[0].value,
  ).toBe('#ff0000');
});

test('resolve lists the rules that share a scope, with their names as text', () => {
  const { stdout } = project().run('resolve sea.yaml -t string');
  expect(stdout).toContain('string.1 in "One\\u001b[2J"');
  expect(stdout).toContain('foreground  #00ff00');
});

test('resolve takes exactly one query, and exits 1 for what is not there', () => {
  const { run } = project();
  const lines = ['', ' -c a -t b', ' -c a --bg nope', ' -s variable'];
  expect(lines.map((flags) => run(`resolve sea.yaml${flags}`).status)).toEqual([2, 2, 2, 1]);
});

test('proof prints a file that builds to the same output', () => {
  const { run } = project();
  const { stdout } = run('proof sea.yaml');
  expect(stdout).toContain('blue: alpha(blue, 0.2)');
  expect(project({ 'flat.yaml': stdout }).run('build -n flat.yaml')).toEqual(
    run('build -n sea.yaml'),
  );
});

test('lint exits 1 for errors, and for warnings under --strict', () => {
  const { run } = project();
  expect(run('lint sea.yaml')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('sea.yaml:7:27: warning duplicate-scope'),
  });
  expect(run('lint --strict sea.yaml').status).toBe(1);
  const { status, stdout } = run('lint --json gone.yaml sea.yaml');
  expect([status, JSON.parse(stdout).diagnostics.map(({ file }) => file)]).toEqual([
    1,
    ['gone.yaml', 'sea.yaml'],
  ]);
});

test('import writes a theme that builds to what it read', () => {
  const { run } = project();
  run('build sea.yaml');
  expect(run('import sea.color-theme.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('exists already'),
  });
  expect(run('import sea.color-theme.json -o src').status).toBe(0);
  expect(run('build -n src/sea.yaml').stdout).toBe(run('build -n sea.yaml').stdout);
});
