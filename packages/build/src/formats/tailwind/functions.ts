const THEME_CALL =
  /(?<![\w-])(?:--)?theme\(\s*(["']?)([\w.\\-]+)\s*(?:\/\s*([\d.]+%))?\1\s*([,)])/g;
const ALPHA_CALL = /--alpha\((.+?)\s*\/\s*([\d.]+)(%?)\s*\)/g;

const withOpacity = (colour: string, percentage: string): string =>
  `color-mix(in oklab, ${colour} ${percentage}, transparent)`;

/** `colors.blue.500` is the older way to say `--color-blue-500`. */
const toVariable = (path: string): string =>
  path.startsWith('--')
    ? path.slice(2)
    : path
        .replace(/^colors\./, 'color.')
        .replace(/\.DEFAULT$/, '')
        .replaceAll('.', '-');

/** Writes Tailwind's `theme()`, `--theme()` and `--alpha()` as the CSS that they compile to. */
export function toPlainCss(value: string, isInTheme: (name: string) => boolean): string {
  return value
    .replaceAll('<alpha-value>', '1')
    .replace(THEME_CALL, (call, _, path: string, opacity: string | undefined, end: string) => {
      const reference = `var(--${toVariable(path)}${end}`;
      if (!isInTheme(toVariable(path)) && end !== ',') return call;
      return opacity && end === ')' ? withOpacity(reference, opacity) : reference;
    })
    .replace(ALPHA_CALL, (_, colour: string, amount: string, unit: string) =>
      withOpacity(colour, `${Number(amount) * (unit ? 1 : 100)}%`),
    );
}
