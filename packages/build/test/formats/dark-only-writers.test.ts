import { describe, expect, test } from 'vitest';
import { builtInPlugins, compile, declaredFormats } from '../../src';
import { project } from './stylesheet-project';

const DAY = '--ink: #222222; --paper: #ffffff';
const NIGHT = '--ink: #eeeeee; --paper: #111111';
const CHART = '--chart-1: #0a52bf; --chart-2: #bb0000';

// In each, only dark has #123456.
const SHEETS = {
  'a plain colour': `:root { ${DAY} } .dark { ${NIGHT}; --glow: #123456 }`,
  'the end of a palette': `:root { ${DAY}; ${CHART} } .dark { ${NIGHT}; --chart-3: #123456 }`,
  'a whole palette': `:root { ${DAY} } .dark { ${NIGHT}; --chart-1: #123456; --chart-2: #ff8888 }`,
  'the background': `:root { ${DAY} } .dark { ${NIGHT}; --background: #123456 }`,
  'the page': `:root { ${DAY} } .dark { ${NIGHT}; --bg-primary: #123456 }`,
  'a colour beside one that needs a browser': `:root { ${DAY}; ${CHART}; --own: currentColor }
    .dark { ${NIGHT}; --chart-3: #123456 }`,
  'the target of an alias': `:root { ${DAY} } .dark { --ink: var(--glow); --glow: #123456 }`,
};
const IN_ANY_SPELLING = /123456|\b18\s+52\s+86\b/;
// These hold every mode whatever is asked for, or are not text, or are not made from a stylesheet.
const OTHERS = ['dtcg', 'palettejson', 'theme', 'preview', 'ase', 'vscode'];
const formats = [...declaredFormats(builtInPlugins).keys()];

describe.each(Object.entries(SHEETS))('%s that only dark has', (_, css) => {
  async function write(format, options) {
    const cwd = project({ 'a.css': css });
    const result = await compile({ cwd, inputs: ['a.css'], outputs: [format], options });
    expect(result.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    return result.outputs.map(({ contents }) => contents).join('');
  }

  test.each(formats.filter((one) => !OTHERS.includes(one)))(
    'is not in the light mode of %s',
    async (format) => {
      const text = await write(format, { mode: 'light' });
      expect(text).not.toBe('');
      expect(text).not.toMatch(IN_ANY_SPELLING);
    },
  );

  test('is in the dark palette of PaletteJSON alone', async () => {
    const { palettes } = JSON.parse(await write('palettejson'));
    const holders = palettes.filter(({ colors }) => IN_ANY_SPELLING.test(JSON.stringify(colors)));
    expect(holders.map(({ slug }) => slug)).toEqual([expect.stringMatching(/-dark$/)]);
  });

  test('is not the light value of a theme', async () => {
    const text = await write('theme');
    const { outputs, diagnostics } = await compile({
      cwd: project({ 'a.yaml': text }),
      inputs: ['a.yaml'],
      outputs: ['css'],
      options: { mode: 'light' },
    });
    expect(diagnostics).toEqual([]);
    expect(outputs[0].contents).toContain('#222222');
    expect(outputs[0].contents).not.toMatch(IN_ANY_SPELLING);
  });
});
