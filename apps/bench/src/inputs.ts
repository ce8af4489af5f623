const hexOf = (i: number): string => `#${((i * 2654435761) >>> 8).toString(16).padStart(6, '0')}`;

const entries = <Value>(
  count: number,
  entry: (i: number) => [string, Value],
): Record<string, Value> => Object.fromEntries(Array.from({ length: count }, (_, i) => entry(i)));

/** DTCG tokens: a third are values, a third point at those, and a third at the second third. */
export function dtcgTokens(count: number): string {
  const colour = (hex: string): object => ({
    colorSpace: 'srgb',
    components: hex.match(/\w\w/g)!.map((pair) => +(parseInt(pair, 16) / 255).toFixed(4)),
    hex,
  });
  const layer = (value: (path: string, i: number) => unknown): object => ({
    $type: 'color',
    ...entries(count / 30, (group) => [
      `group${group}`,
      entries(10, (step) => [
        `step${step}`,
        { $value: value(`group${group}.step${step}`, group * 10 + step) },
      ]),
    ]),
  });
  const layers = {
    base: layer((_, i) => colour(hexOf(i))),
    semantic: layer((path) => `{base.${path}}`),
    component: layer((path) => `{semantic.${path}}`),
  };
  return JSON.stringify(layers, null, 2);
}

const lines = (count: number, line: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');

/** A VS Code theme of 750 colours and 70 rules, layered over six imports. */
export function themeFiles(): Record<string, string> {
  const derive = (from: string, i: number): string =>
    [
      `lighten(${from}, 10)`,
      `fade(${from}, 0.4)`,
      `darken(${from}, 15)`,
      from,
      `mix(${from}, $$hue3, 30)`,
    ][i % 5]!;
  const imports = {
    'palette.yaml': `palette:\n${lines(60, (i) => `  hue${i}: oklch(0.${50 + (i % 30)} 0.1 ${i * 6})`)}`,
    'hushed.yaml': `palette:\n${lines(14, (i) => `  hue${i}: shade(^, 25)`)}`,
    'variables.yaml': `vars:\n  standard:\n${lines(130, (i) => `    role${i}: ${derive(i < 60 ? `$$hue${i}` : `$standard.role${i - 35}`, i)}`)}`,
    'colours.yaml': `theme:\n  colors:\n${lines(75, (part) => `    # The colours of one part of the editor\n    editorPart${part}:\n${lines(10, (i) => `      activeBackground${i}: ${derive(`$standard.role${(part * 7 + i) % 130}`, i < 2 ? i : 3)}`)}`)}`,
    'rules.yaml': `theme:\n  tokenColors:\n${lines(70, (i) => `    - name: Rule ${i}\n      scope:\n        - keyword.kind${i}\n        - entity.name.kind${i}\n        - support.type.kind${i}\n      settings:\n        foreground: $$hue${i % 60}`)}`,
    'semantic.yaml': `theme:\n  semanticTokenColors:\n${lines(4, (i) => `    kind${i}: $$hue${i}`)}`,
  };
  const list = Object.keys(imports)
    .map((name) => `    - ./${name}\n`)
    .join('');
  return { ...imports, 'theme.yaml': `config:\n  name: Large\n  type: dark\n  import:\n${list}` };
}

/** The same values at every run, above 0 and below `scale`. */
export function randomValues(count: number, scale = 1): Float64Array {
  let state = 1;
  return Float64Array.from(
    { length: count },
    () => (scale * (state = (state * 48271) % 2147483647)) / 2147483647,
  );
}
