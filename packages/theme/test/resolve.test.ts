import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tint } from '@huewright/colour';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { resolveTheme } from '../src/index';
import { open } from './support';

const valuesOf = ({ resolution }) =>
  Object.fromEntries((resolution?.settings ?? []).map(({ name, value }) => [name, value]));

describe('a colour', () => {
  const [input, options] = open({
    'main.yaml':
      'config.import: a.yaml\npalette.sea: tint(^)\nmodes.dark.vars.b: red\ntheme.colors.x: alpha(mix($b, $b), 0.2)',
    'a.yaml': 'palette.sea: navy\nvars.b: $$sea\nvars.broken: $nothing',
  });

  test('has a trail from its expression to its literals, across files', () => {
    const { resolution, diagnostics } = resolveTheme(input, { color: 'x' }, options);
    const steps = resolution.settings[0].trail.map(
      ({ depth, name, expression, value, location: { file, line, column } }) => [
        depth,
        name ?? expression,
        value,
        `${file}:${line}:${column}`,
      ],
    );
    const sea = tint('navy');
    expect(diagnostics).toEqual([]);
    expect(steps).toEqual([
      [0, 'theme.colors.x', `${sea}33`, 'main.yaml:4:17'],
      [1, 'mix($b, $b)', sea, 'main.yaml:4:23'],
      [2, 'vars.b', sea, 'a.yaml:2:9'],
      [3, 'palette.sea', sea, 'main.yaml:2:14'],
      [4, 'palette.sea', '#000080', 'a.yaml:1:14'],
      [2, 'vars.b', sea, 'a.yaml:2:9'],
    ]);
  });

  test('is shown over black and white, or over the background given', () => {
    const over = (more) =>
      resolveTheme(input, { color: 'x' }, { ...options, mode: 'dark', ...more }).resolution
        .settings[0].trail[0].over;
    expect(over({}).map(({ colour }) => colour)).toEqual(['#330000', '#ffcccc']);
    expect(over({ background: '0000ff' })).toEqual([{ background: '#0000ff', colour: '#3300cc' }]);
  });

  test.each(['b', '$b', 'vars.b', 'sea', '$$sea', 'palette.sea'])(
    'can be asked for as %s',
    (color) => {
      expect(valuesOf(resolveTheme(input, { color }, options))).toEqual({ [color]: tint('navy') });
    },
  );

  test.each([
    ['see', undefined, 'Did you mean "sea"?'],
    ['x', 'dim', 'It has light, dark'],
    ['broken', undefined, '"$nothing" is not defined'],
  ])('%s in the mode %s is an error', (color, mode, message) => {
    expect(resolveTheme(input, { color }, { ...options, mode }).diagnostics).toMatchObject([
      { message: expect.stringContaining(message) },
    ]);
  });
});

describe('a scope', () => {
  const text = `theme.tokenColors:
    - { scope: keyword, settings: { foreground: "#111", fontStyle: bold } }
    - { scope: [string, keyword.control], settings: { foreground: "#222", fontStyle: italic } }
    - { scope: keyword.control, settings: { foreground: "#333" } }
    - { scope: heading.1, settings: { foreground: $oops } }`;
  const ask = (tokenColor) => resolveTheme(text, { tokenColor });

  test('gets the most specific rule, and among equals the later, setting by setting', () => {
    expect(valuesOf(ask('keyword.control'))).toEqual({
      foreground: '#333333',
      fontStyle: 'italic',
    });
    expect(ask('keyword.control').resolution.rules.map(({ location }) => location.line)).toEqual([
      3, 4,
    ]);
  });

  test('with no rule of its own gets the rule that covers it', () => {
    expect(ask('keyword.other.unit')).toMatchObject({
      diagnostics: [],
      resolution: { rules: [], settings: [{ rule: { selector: 'keyword' } }, {}] },
    });
    expect(ask('keywords').diagnostics[0].message).toContain('Did you mean "keyword"?');
  });

  test('with a number picks among duplicates, unless a rule has that very scope', () => {
    expect(valuesOf(ask('keyword.control.1')).foreground).toBe('#222222');
    expect(valuesOf(ask('keyword.control.2'))).toEqual({ foreground: '#333333' });
    expect(ask('keyword.control.3').diagnostics[0].message).toContain('from 1 to 2');
    expect(ask('heading.1').diagnostics).toMatchObject([{ code: 'unknown-reference', line: 5 }]);
  });

  test('gets what vscode-textmate gives it', async () => {
    await oniguruma.loadWASM(
      readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
    );
    const onigLib = Promise.resolve(oniguruma);
    const STYLES = ['', 'italic', 'bold'];

    async function tokenise(settings, [scopeName, ...inner]) {
      const patterns = [{ match: 'x', name: inner.join(' ') || undefined }];
      const registry = new textmate.Registry({
        onigLib,
        theme: { settings },
        loadGrammar: async () => ({ scopeName, patterns }),
      });
      const [, metadata] = (await registry.loadGrammar(scopeName)).tokenizeLine2('x', null).tokens;
      const foreground = registry.getColorMap()[(metadata >>> 15) & 0x1ff].toLowerCase();
      registry.dispose();
      return { foreground, fontStyle: STYLES[(metadata >>> 11) & 0xf] };
    }

    const scope = fc.constantFrom('a', 'a.b', 'a.b.c', 'a.bc', 'dd', 'dd.e', 'f');
    const selector = fc
      .tuple(fc.array(fc.tuple(scope, fc.constantFrom(' ', ' ', ' > ')), { maxLength: 2 }), scope)
      .map(([parents, last]) => parents.flat().join('') + last);
    const rule = fc.record({
      scope: fc.option(
        fc.oneof(scope, selector, fc.array(selector, { minLength: 1, maxLength: 3 })),
        { nil: undefined, freq: 12 },
      ),
      hasColour: fc.boolean(),
      fontStyle: fc.constantFrom(undefined, undefined, ...STYLES),
    });
    await fc.assert(
      fc.asyncProperty(
        fc.array(rule, { maxLength: 25, size: 'max' }),
        fc.array(scope, { minLength: 1, maxLength: 4 }),
        async (rules, scopes) => {
          const tokenColors = rules.map(({ scope, hasColour, fontStyle }, i) => ({
            scope,
            settings: { foreground: hasColour ? `#0000${10 + i}` : undefined, fontStyle },
          }));
          const ours = valuesOf(
            resolveTheme(JSON.stringify({ theme: { tokenColors } }), {
              tokenColor: scopes.join(' '),
            }),
          );
          expect({ foreground: '#000000', fontStyle: '', ...ours }).toEqual(
            await tokenise(tokenColors, scopes),
          );
        },
      ),
      { numRuns: 600 },
    );
  });
});

test('a semantic token gets the highest score, setting by setting', () => {
  const text = `theme.semanticTokenColors:
    variable.static.readonly: { fontStyle: bold }
    variable:rust: "#222"
    variable: { foreground: "#111", italic: true }
    "*.async": "#333"`;
  const ask = (semanticTokenColor) => resolveTheme(text, { semanticTokenColor });
  expect(valuesOf(ask('variable.readonly.static'))).toEqual({
    foreground: '#111111',
    fontStyle: 'bold',
  });
  expect(ask('variable.readonly.static').resolution.rules).toHaveLength(1);
  expect(valuesOf(ask('variable:rust'))).toEqual({ foreground: '#222222', italic: true });
  expect(valuesOf(ask('method.async'))).toEqual({ foreground: '#333333' });
  expect(ask('method').diagnostics).toMatchObject([{ code: 'not-found' }]);
});
