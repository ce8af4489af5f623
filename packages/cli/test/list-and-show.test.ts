import { getDefaultCategoricalPalette } from '@huewright/tokens';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { huewright } from './huewright';

const toml = (variant, ink, name = 'Mine') =>
  `[palette]\nname = "${name}"\nvariant = "${variant}"\ncolors.ink = "${ink}"\nsemantic.text = "ink"\n`;

function run(args, files = {}) {
  const cwd = scratch({
    'palettes/Sea.TOML': toml('dark', '#111111'),
    'config/huewright/palettes/sea.toml': toml('dark', '#222222'),
    'config/huewright/palettes/huewright-light.toml': toml('light', '#333333'),
    ...files,
  });
  return huewright(args, { cwd, env: { XDG_CONFIG_HOME: join(cwd, 'config') } });
}

const listed = (...flags) =>
  JSON.parse(run(['list', '--json', ...flags]).stdout).palettes.map(
    ({ name, origin }) => `${name} ${origin}`,
  );

describe('huewright list', () => {
  it("lists the project's palettes, then the user's, then the built-in ones that are left", () => {
    expect(listed().slice(0, 4)).toEqual([
      'Sea project',
      'huewright-light user',
      'huewright-dark built-in',
      'catppuccin-latte built-in',
    ]);
  });

  it('keeps to one variant', () => {
    expect(listed('--variant', 'light').slice(0, 2)).toEqual([
      'huewright-light user',
      'catppuccin-latte built-in',
    ]);
    expect(run(['list', '--variant', 'dim']).status).toBe(2);
  });

  it('tells of a broken palette and lists the rest', () => {
    const { status, stdout, stderr } = run(['list'], { 'palettes/bad.toml': toml('dark', '#12') });
    expect(status).toBe(1);
    expect(stderr).toMatch(/bad.toml:4:14: error invalid-colour/);
    expect(stdout).toMatch(/^Sea +ui +dark +project: palettes.Sea.TOML$/m);
  });
});

describe('huewright show', () => {
  it('shows a palette by layer, with its origin and its code theme', () => {
    const { stdout } = run(['show', 'sea']);
    expect(stdout).toMatch(/From +project: palettes.Sea.TOML\nCode theme +github-dark/);
    expect(stdout).toMatch(/semantic +dark\ntext +#111111 \(ink\)/);
  });

  it('shows a chart palette in one variant', () => {
    const { tokens } = JSON.parse(
      run(['show', 'categorical', '--variant', 'dark', '--json']).stdout,
    );
    expect(tokens.map(({ values }) => values)).toEqual(
      getDefaultCategoricalPalette(8, 'dark').map((colour) => ({ dark: { colour } })),
    );
  });

  it('shows a file, and keeps its text from steering the terminal', () => {
    const { stdout } = run(['show', 'x.toml'], { 'x.toml': toml('light', '#000', '\\u001b[2J') });
    expect(stdout).toMatch(/^\\u001b\[2J\n.*\nFrom +file: x.toml/);
  });

  it('shows a colour that only dark has in dark alone', () => {
    const files = { 'x.css': ':root { --ink: #222 } .dark { --ink: #eee; --glow: #123456 }' };
    expect(run(['show', 'x.css'], files).stdout).toMatch(/^glow +#123456$/m);
    const { tokens } = JSON.parse(run(['show', 'x.css', '--json'], files).stdout);
    expect(tokens.at(-1).values).toEqual({ dark: { colour: '#123456' } });
  });

  it('suggests the nearest name', () => {
    expect(run(['show', 'politcal'])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('Did you mean "political"?'),
    });
  });

  it('finds the same palettes as build does', () => {
    expect(run(['build', '-n', 'sea']).stdout).toContain('--palette-ink: #111111');
    expect(run(['build', '-n', 'huewright-light']).stdout).toContain('--palette-ink: #333333');
    expect(run(['build', '-n', 'huewright-drak']).stderr).toContain(
      'Did you mean "huewright-dark"?',
    );
  });
});
