import { DiagnosticError, limitExceeded, LIMITS, type Source } from '@huewright/diagnostics';
import type { AtRule, Container } from 'postcss';
import type { ReadContext } from '../../../plugins/plugin';
import { both } from './conditions';
import { readImport } from './imports';
import { createLayers } from './layers';
import { isTailwindImport, loadImport, warnOfPlugin } from './load-import';
import { enterCondition, enterRule, parseSelector, TOP_LEVEL, type Nesting } from './nesting';
import { listDaisyRules, readProperty, readTheme, noteWrappers } from './special-rules';
import type { Block, Stylesheet } from './stylesheet';
import { isPaint, parseCss, placeOf, readCustomProperty, readPageProperty, tidy } from './syntax';

/** A file that is being read, and how it was reached. */
interface Visit {
  source: Source;
  importers: string[];
  isTailwinds: boolean;
}

const SETS_NO_VARIABLE = /keyframes$|^(?:custom-variant|font-face)$/;
const DAISY_THEME = /daisyui[/-]theme[\w./]*["']$/;
const TAILWIND_LAYERS = ['theme', 'base', 'components', 'utilities'];

/** Reads a stylesheet and its imports, in the order that a browser would. */
export function collectStylesheet(entry: Source, context: ReadContext): Stylesheet {
  const sheet: Stylesheet = {
    blocks: [],
    paints: [],
    wrappers: { byVariable: new Map(), otherwise: context.options.channels },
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
    const imported = loadImport(target, source, () => placeOf(source, rule), context);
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

  function enter(rule: AtRule, nesting: Nesting, visit: Visit, depth: number): void {
    const { source, isTailwinds } = visit;
    const name = rule.name.toLowerCase();
    const params = tidy(rule.params);
    if (name === 'import' || name === 'reference' || name === 'config')
      follow(rule, nesting, visit);
    else if (name === 'theme') readTheme(rule, source, isTailwinds, sheet);
    else if (name === 'property') readProperty(rule, source, sheet);
    else if (name === 'tailwind') hoisted ??= params === 'base' ? [] : undefined;
    else if (name === 'plugin' && DAISY_THEME.test(params))
      for (const { selectors, when } of listDaisyRules(rule)) {
        sheet.hasPluginTheme = true;
        const inBase = { ...nesting, when, layer: layerOf([], 'base') };
        walk(rule, enterRule(inBase, selectors), visit, depth);
      }
    else if (name === 'plugin') warnOfPlugin(params, () => placeOf(source, rule), context);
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

  function open({ selector, when, layer, labels }: Nesting): Block {
    const block = {
      selectors: parseSelector(selector),
      when,
      layer,
      label: labels.join(' '),
      declarations: [],
    };
    sheet.blocks.push(block);
    return block;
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
        block ??= open(nesting);
        block.declarations.push({
          ...variable,
          isImportant: node.important,
          locate: () => placeOf(source, node),
        });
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
