import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { huewright } from './huewright';

const palette = (variant, ink) => `
[palette]
name = "Brand"
variant = "${variant}"
[palette.colors]
ink = "${ink}"
[palette.semantic]
text = "ink"
[palette.components]
caption = "text"
`;
const FILES = {
  'src/brand.toml': palette('light', '#111111'),
  'palettes/night.toml': palette('dark', '#eeeeee'),
  'bad.toml': palette('light', '#12'),
};

function build(args, files = {}) {
  const cwd = scratch({ ...FILES, ...files });
  const list = (folder) => readdirSync(join(cwd, folder));
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  return { ...huewright(['build', ...args], { cwd }), list, read };
}

const dryRun = (...args) => build(['src/brand.toml', '-n', ...args]).stdout;

it('writes CSS beside the input, and says so on stderr alone', () => {
  const { status, stdout, stderr, read } = build(['src/brand.toml']);
  expect([status, stdout, stderr]).toEqual([0, '', `wrote ${join('src', 'brand.css')}\n`]);
  expect(read('src/brand.css')).toContain('--color-text: var(--palette-ink);');
});

it('builds the built-in set when given nothing', () => {
  expect(build([]).read('huewright.css')).toContain('--hw-categorical-1');
});

it('writes each format into the output folder', () => {
  const formats = 'css,scss,tailwind,tailwind3,palettejson,dtcg,json,ts';
  expect(build(['src/brand.toml', '--format', formats, '-o', 'a/b']).list('a/b')).toEqual([
    'brand.css',
    'brand.palette.json',
    'brand.resolved.json',
    'brand.scss',
    'brand.tailwind.cjs',
    'brand.tailwind.css',
    'brand.tokens.json',
    'brand.ts',
  ]);
});

it('prints on a dry run exactly what it would write, and writes nothing', () => {
  const { stdout, stderr, list } = build(['src/brand.toml', '--dry-run']);
  expect([stdout, stderr]).toEqual([build(['src/brand.toml']).read('src/brand.css'), '']);
  expect(list('src')).toEqual(['brand.toml']);
});

it('joins a file and a named palette as modes', () => {
  const { stdout } = build(['--light', 'src/brand.toml', '--dark', 'night', '-n']);
  expect(stdout).toMatch(/#111111.*prefers-color-scheme: dark.*#eeeeee/s);
});

it.each([
  [['--prefix', 'x'], '--x-caption: var(--x-text);'],
  [['--prefix', 'raw=,semantic=c'], '--c-text: var(--ink);'],
  [['--layers', 'component'], '{\n  --caption: #111111;\n}'],
  [['--resolved'], '--color-text: #111111;'],
  [['--selector', '.app'], '.app {'],
  [['--minify'], '--palette-ink:#111111;'],
])('passes on the option %j', (args, wanted) => {
  expect(dryRun(...args)).toContain(wanted);
});

it('passes on the options for modes', () => {
  expect(build(['-n', '--dark-mode', 'light-dark']).stdout).toContain('light-dark(#');
  expect(build(['-n', '--mode', 'dark']).stdout).not.toContain('@media');
});

describe('a bad input', () => {
  it('is shown at its place with no stack trace or colour, and the others are still built', () => {
    const { status, stderr, list } = build(['bad.toml', 'src/brand.toml']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^bad\.toml:6:\d+: error .*\n +6 \| ink = "#12"\n/);
    expect(stderr).not.toContain('    at ');
    expect(stderr).not.toContain('\x1b');
    expect(list('src')).toContain('brand.css');
  });

  it('is all that --silent prints', () => {
    const legacy = { 'old.toml': Buffer.from(`# \xe9${FILES['src/brand.toml']}`, 'latin1') };
    expect(build(['old.toml'], legacy).stderr).toContain('warning legacy-encoding');
    expect(build(['old.toml', '-s'], legacy).stderr).toBe('');
    expect(build(['bad.toml', '-s']).stderr).toContain('error');
  });

  it('is reported with the outputs by --json', () => {
    const { status, stdout, stderr } = build(['bad.toml', 'night', '--json']);
    expect([status, stderr]).toEqual([1, '']);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      outputs: [{ file: 'night.css', format: 'css', status: 'written' }],
      diagnostics: [{ file: 'bad.toml', line: 6 }],
    });
  });

  it('cannot steer the terminal with its name', () => {
    expect(build(['\x1b[2J.toml']).stderr).toMatch(/^\\u001b\[2J\.toml: error/);
  });
});

describe('a config file', () => {
  const config = {
    'huewright.config.ts': `
      const file: string = '_colours.scss';
      export default {
        inputs: ['src/brand.toml'],
        outputs: ['css', { format: 'scss', file, options: { prefixes: { raw: 'own', semantic: 's' } } }],
        outputDir: 'dist',
      };`,
  };

  it('gives the inputs, outputs and folder', () => {
    expect(build([], config).list('dist')).toEqual(['_colours.scss', 'brand.css']);
  });

  it('yields to flags, one setting at a time', () => {
    const { list, read } = build(['night', '-f', 'scss', '--prefix', 'raw=p', '-o', 'x'], config);
    expect(list('x')).toEqual(['_colours.scss']);
    expect(read('x/_colours.scss')).toMatch(/\$p-ink: #eeeeee.*\s+\$s-text/);
  });

  it('is passed over with --no-config', () => {
    expect(build(['--no-config'], config).stderr).toBe('wrote huewright.css\n');
  });

  it('shows where a plugin threw only with --nerd', () => {
    const files = {
      'c.json': '{ "plugins": ["./p.js"] }',
      'p.js': `export default { name: 'p', check: function myRule() { null.x; } };`,
    };
    expect(build(['-c', 'c.json'], files).stderr).toMatch(/^error plugin-failed: .*"p".*\n$/);
    expect(build(['-c', 'c.json', '--nerd'], files).stderr).toMatch(/at .*myRule/);
  });

  it('that is broken is reported by --json too', () => {
    const { status, stdout } = build(['--json'], { 'huewright.config.json': '[]' });
    expect([status, JSON.parse(stdout).diagnostics[0].code]).toEqual([1, 'invalid-config']);
  });

  it('with a plugin that never answers does not pass for a success', () => {
    const plugin = `export default { plugins: [{ name: 'p', check: () => new Promise(() => {}) }] };`;
    const { status, stderr } = build([], { 'huewright.config.js': plugin });
    expect([status, stderr]).toEqual([1, expect.stringContaining('never settled')]);
  });
});
