import {
  DiagnosticError,
  limitExceeded,
  LIMITS,
  type Location,
  type Source,
} from '@huewright/diagnostics';
import type { AtRule, Container } from 'postcss';
import type { ReadContext } from '../../../plugins/plugin';
import { warning } from '../../../problem';
import { isTailwindImport, loadImport, readImport } from './imports';
import {
  both,
  createLayers,
  enterCondition,
  enterRule,
  parseSelector,
  TOP_LEVEL,
  type Nesting,
  type When,
} from './nesting';
import type { Block, Declared, Stylesheet } from './stylesheet';
import {
  isPaint,
  parseCss,
  placeOf,
  readCustomProperty,
  readPageProperty,
  tidy,
  unescape,
} from './syntax';

/** A file that is being read, and how it was reached. */
interface Visit {
  source: Source;
  importers: string[];
  isTailwinds: boolean;
}

const SETS_NO_VARIABLE = /keyframes$|^(?:custom-variant|font-face)$/;
const DAISY_THEME = /daisyui[/-]theme[\w./]*["']$/;
const PLUGIN_WITHOUT_COLOURS = /^["'](?:@tailwindcss\/|tailwindcss-animate)/;
const TAILWIND_LAYERS = ['theme', 'base', 'components', 'utilities'];
const WRAPPED =
  /\b(rgb|hsl|hwb|(?:ok)?l(?:ab|ch))a?\(\s*var\(\s*--([^\s,()]+)\s*\)\s*(?:[/)]|,[^,]+$|,[^,()]+\))/gi;

/** Notes each `hsl(var(--ring))`, which says what the bare numbers in `--ring` are. */
function noteWrappers(value: string, { wrappers }: Stylesheet): void {
  for (const [, wrapper = '', name = ''] of value.matchAll(WRAPPED))
    wrappers.set(unescape(name), wrapper.toLowerCase());
}

function toBlock({ selector, when, layer, labels }: Nesting, declarations: Declared[]): Block {
  return { selectors: parseSelector(selector), when, layer, label: labels.join(' '), declarations };
}

/** Declarations for the whole page, which any rule beats. Of two such, the higher `rank` wins. */
export const underEverything = (label: string, rank: number, declarations: Declared[]): Block =>
  toBlock({ selector: ':root', when: 'always', layer: [-1, rank], labels: [label] }, declarations);

/** The `initial-value` of a registered variable holds until a rule gives it another. */
function readProperty(rule: AtRule, source: Source, sheet: Stylesheet): void {
  rule.walkDecls('initial-value', (node) => {
    const name = unescape(tidy(rule.params).slice(2));
    const declared = { name, value: tidy(node.value), locate: () => placeOf(source, node) };
    sheet.blocks.push(underEverything('@property', 0, [declared]));
  });
}

/** The rules that daisyUI makes of a `@plugin "daisyui/theme"` block, by their selectors. */
function listDaisyRules(rule: AtRule): { selectors: string[]; when: When }[] {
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

function readTheme(rule: AtRule, { source, isTailwinds }: Visit, sheet: Stylesheet): void {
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

/** Reads a stylesheet and its imports, in the order that a browser would. */
export function collectStylesheet(entry: Source, context: ReadContext): Stylesheet {
  const sheet: Stylesheet = {
    blocks: [],
    paints: [],
    wrappers: new Map(),
    otherWrapper: context.options.channels,
    theme: [],
    configs: [],
    isTailwind: false,
    lacksDefaults: false,
  };
  const layerOf = createLayers();
  const visited = new Set<string>();
  // Tailwind 3 has a `@layer` of its own, which only moves rules up to where `@tailwind` stands.
  let hoisted: Block[] | undefined;

  function follow(rule: AtRule, nesting: Nesting, { source, importers }: Visit): void {
    const { target, when = 'always', layer, prefix } = readImport(tidy(rule.params)) ?? {};
    if (!target) return;
    const isTailwinds = isTailwindImport(target);
    sheet.isTailwind ||= isTailwinds || rule.name === 'config';
    if (isTailwinds) {
      sheet.prefix ??= prefix;
      for (const name of TAILWIND_LAYERS) layerOf([], name);
      if (/\/(?!theme|index)/.test(target)) return;
    }
    const imported = loadImport(target, source, placeOf(source, rule), context);
    if (!imported) sheet.lacksDefaults ||= isTailwinds;
    else if (rule.name === 'config') sheet.configs.push(imported);
    else {
      const inner = {
        ...nesting,
        when: both(nesting.when, when),
        layer: layer === undefined ? nesting.layer : layerOf(nesting.layer, layer),
        labels: when === 'always' ? nesting.labels : [...nesting.labels, `@import ${rule.params}`],
      };
      read({ source: imported, importers: [...importers, source.path], isTailwinds }, inner);
    }
  }

  function addPlugin(rule: AtRule, nesting: Nesting, visit: Visit, depth: number): void {
    const name = tidy(rule.params);
    if (DAISY_THEME.test(name)) {
      sheet.hasPluginTheme = true;
      const layer = layerOf([], 'base');
      for (const { selectors, when } of listDaisyRules(rule))
        walk(rule, enterRule({ ...nesting, when, layer }, selectors), visit, depth);
    } else if (!PLUGIN_WITHOUT_COLOURS.test(name)) {
      const message = `The Tailwind plugin ${name} is not run, so any colours that it adds are not read.`;
      context.report(warning('unapplied-rule', message, placeOf(visit.source, rule)));
    }
  }

  function enter(rule: AtRule, nesting: Nesting, visit: Visit, depth: number): void {
    const name = rule.name.toLowerCase();
    const params = tidy(rule.params);
    if (name === 'import' || name === 'reference' || name === 'config')
      follow(rule, nesting, visit);
    else if (name === 'theme') readTheme(rule, visit, sheet);
    else if (name === 'property') readProperty(rule, visit.source, sheet);
    else if (name === 'tailwind') hoisted ??= params === 'base' ? [] : undefined;
    else if (name === 'plugin') addPlugin(rule, nesting, visit, depth);
    else if (name === 'layer' && hoisted && TAILWIND_LAYERS.includes(params)) {
      const start = sheet.blocks.length;
      walk(rule, nesting, visit, depth);
      hoisted = hoisted.concat(sheet.blocks.splice(start));
    } else if (name === 'layer') {
      const [layer = []] = params.split(',').map((one) => layerOf(nesting.layer, one));
      walk(rule, { ...nesting, layer }, visit, depth);
    } else if (!SETS_NO_VARIABLE.test(name))
      walk(rule, enterCondition(nesting, name, params), visit, depth);
  }

  function walk(parent: Container, nesting: Nesting, visit: Visit, depth: number): void {
    const { source, importers } = visit;
    if (depth > LIMITS.depth || importers.length > LIMITS.depth) {
      const problem = limitExceeded('depth', depth > LIMITS.depth ? 'The nesting' : 'This import');
      throw new DiagnosticError([{ ...problem, ...placeOf(source, parent) }]);
    }
    let block: Block | undefined;
    for (const node of parent.nodes ?? []) {
      if (node.type === 'decl') {
        noteWrappers(node.value, sheet);
        const variable = readCustomProperty(node) ?? readPageProperty(node);
        if (!variable) continue;
        if (!block) {
          block = toBlock(nesting, []);
          sheet.blocks.push(block);
        }
        const locate = (): Location => placeOf(source, node);
        block.declarations.push({ ...variable, isImportant: node.important, locate });
      } else if (node.type !== 'comment') {
        block = undefined;
        if (node.type === 'atrule') enter(node, nesting, visit, depth + 1);
        else walk(node, enterRule(nesting, node.selectors.map(tidy)), visit, depth + 1);
      }
    }
  }

  function read(visit: Visit, nesting: Nesting): void {
    const { source, importers } = visit;
    const key = JSON.stringify([source.path, nesting.when, nesting.layer, nesting.selector]);
    if (visited.has(key) || importers.includes(source.path)) return;
    visited.add(key);
    walk(parseCss(source), nesting, visit, 0);
  }

  read({ source: entry, importers: [], isTailwinds: false }, TOP_LEVEL);
  const pick = (paints: boolean): Block[] =>
    [...(hoisted ?? []), ...sheet.blocks].flatMap((block) => {
      const declarations = block.declarations.filter((one) => isPaint(one) === paints);
      return declarations.length > 0 ? { ...block, declarations } : [];
    });
  return { ...sheet, blocks: pick(false), paints: pick(true) };
}
