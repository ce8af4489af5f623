import type { Location, Source } from '@huewright/diagnostics';
import type { AtRule } from 'postcss';
import type { When } from './conditions';
import { parseSelector } from './nesting';
import type { Block, Declared, Stylesheet } from './stylesheet';
import { placeOf, readCustomProperty, tidy, unescape } from './syntax';

const WRAPPED =
  /\b(rgb|hsl|hwb|(?:ok)?l(?:ab|ch))a?\(\s*var\(\s*--([^\s,()]+)\s*\)\s*(?:[/)]|,[^,]+$|,[^,()]+\))/gi;

/** Notes each `hsl(var(--ring))`, which says what the bare numbers in `--ring` are. */
export function noteWrappers(value: string, { wrappers }: Stylesheet): void {
  for (const [, wrapper = '', name = ''] of value.matchAll(WRAPPED))
    wrappers.byVariable.set(unescape(name), wrapper.toLowerCase());
}

/** Declarations for the whole page, which any rule beats. Of two such, the higher `rank` wins. */
export function underEverything(label: string, rank: number, declarations: Declared[]): Block {
  return {
    selectors: parseSelector(':root'),
    when: 'always',
    layer: [-1, rank],
    label,
    declarations,
  };
}

/** The `initial-value` of a registered variable holds until a rule gives it another. */
export function readProperty(rule: AtRule, source: Source, sheet: Stylesheet): void {
  rule.walkDecls('initial-value', (node) => {
    const name = unescape(tidy(rule.params).slice(2));
    const declared = { name, value: tidy(node.value), locate: () => placeOf(source, node) };
    sheet.blocks.push(underEverything('@property', 0, [declared]));
  });
}

/** The rules that daisyUI makes of a `@plugin "daisyui/theme"` block, by their selectors. */
export function listDaisyRules(rule: AtRule): { selectors: string[]; when: When }[] {
  const settings = new Map<string, string>();
  rule.walkDecls(({ prop, value }) => void settings.set(prop, tidy(value).replace(/["']/g, '')));
  const root = settings.get('root') ?? ':root';
  const own = `[data-theme="${settings.get('name') ?? 'custom-theme'}"]`;
  const selectors = settings.get('default') === 'true' ? [`:where(${root})`, own] : [own];
  const preferred = { selectors: [`${root}:not([data-theme])`], when: 'dark' as const };
  return [
    ...(settings.get('prefersdark') === 'true' ? [preferred] : []),
    { selectors, when: 'always' },
  ];
}

export function readTheme(
  rule: AtRule,
  source: Source,
  isTailwinds: boolean,
  sheet: Stylesheet,
): void {
  sheet.isTailwind = true;
  const isDefault = /\bdefault\b/.test(rule.params);
  const isInline = /\binline\b/.test(rule.params);
  for (const node of rule.nodes ?? []) {
    const variable = node.type === 'decl' && readCustomProperty(node);
    if (!variable) continue;
    noteWrappers(variable.value, sheet);
    const locate = (): Location => placeOf(source, node);
    sheet.theme.push({ ...variable, isDefault, isInline, isTailwinds, locate });
  }
}
