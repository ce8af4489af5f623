import { didYouMean, type JsonObject, type Report } from '@huewright/diagnostics';
import type { TokenSetMetadata } from '@huewright/tokens';
import { codeThemeFor, type Variant } from './code-theme';
import type { TomlDocument } from './document';

const FIELDS = [
  'name',
  'variant',
  'description',
  'author',
  'license',
  'licence',
  'homepage',
  'version',
  'code-theme',
];

/** Reads what `[palette]` says of itself. `tables` are its other keys, which hold colours. */
export function readMetadata(
  palette: JsonObject,
  {
    stem,
    tables,
    toml,
    report,
  }: { stem: string; tables: string[]; toml: TomlDocument; report: Report },
): { metadata: TokenSetMetadata; variant: Variant } {
  const fields: Record<string, string> = {};
  for (const [key, value] of Object.entries(palette)) {
    const path = ['palette', key];
    if (tables.includes(key)) continue;
    if (!FIELDS.includes(key)) {
      const message = `"${key}" is left out: [palette] has no such key.${didYouMean(key, [...FIELDS, ...tables])}`;
      report({ severity: 'warning', code: 'unknown-key', message, ...toml.locate(path, 'key') });
    } else if (typeof value === 'string')
      fields[key === 'license' ? 'licence' : key] = value.trim();
    else
      report({
        severity: 'error',
        code: 'invalid-value',
        message: `"${key}" must be text in quotes.`,
        ...toml.locate(path),
      });
  }

  const { name, variant: written, 'code-theme': codeTheme, ...rest } = fields;
  const variant = written?.toLowerCase() === 'dark' ? 'dark' : 'light';
  if (palette.variant === undefined) {
    const message =
      'This palette has no variant, and is read as light. Add variant = "light" or "dark".';
    report({
      severity: 'warning',
      code: 'missing-key',
      message,
      ...toml.locate(['palette'], 'key'),
    });
  } else if (written !== undefined && written.toLowerCase() !== variant) {
    const message = `The variant must be "light" or "dark", not "${written}".${didYouMean(written, ['light', 'dark'])}`;
    report({
      severity: 'error',
      code: 'invalid-value',
      message,
      ...toml.locate(['palette', 'variant']),
    });
  }
  const codeThemes = { [variant]: codeTheme || codeThemeFor([name ?? '', stem], variant) };
  return { metadata: { name: name || stem, ...rest, codeThemes }, variant };
}
