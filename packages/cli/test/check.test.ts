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
      expect.stringContaining('42 passed, 0 failed, 0 skipped'),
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
