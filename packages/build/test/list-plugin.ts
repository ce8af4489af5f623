/** The smallest useful format, for tests of the core: `name colour` or `name @other` on each line. */
export const listPlugin = {
  name: 'list',
  read(source, { load }) {
    if (!/\.list$/i.test(source.path)) return undefined;
    const linesOf = ({ path, text }) =>
      text
        .split('\n')
        .flatMap((line) =>
          line.startsWith('+') ? linesOf(load(line.slice(1), path)) : line || [],
        );
    return toSet(Object.fromEntries(linesOf(source).map((line) => line.split(/ (.*)/))));
  },
};

/** A set of one mode, in which a value `@other` is a semantic alias. */
export function toSet(colours, extra = {}) {
  const resolve = (value) => (value[0] === '@' ? resolve(colours[value.slice(1)]) : value);
  const tokens = Object.entries(colours).map(([id, value]) => ({
    id,
    path: id.split('.'),
    layer: value[0] === '@' ? 'semantic' : 'raw',
    values: {
      light: { colour: resolve(value), ...(value[0] === '@' && { alias: value.slice(1) }) },
    },
  }));
  return { metadata: { name: 'List' }, modes: ['light'], tokens, palettes: [], ...extra };
}

export const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
