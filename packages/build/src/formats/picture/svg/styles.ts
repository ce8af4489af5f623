// The cascade: which value each property of an element has, from attributes, sheets and `style`.
import { evaluateColour, needsBrowser } from '@huewright/colour';
import { LIMITS } from '@huewright/diagnostics';
import type { ModeName } from '@huewright/tokens';
import { compile } from 'css-select';
import { DomUtils, type parseDocument } from 'htmlparser2';
import type { Container } from 'postcss';
import { messageOf } from '../../../problem';
import { specificity } from '../../css/cascade/match';
import {
  compareLayers,
  createLayers,
  enterCondition,
  enterRule,
  parseSelector,
  TOP_LEVEL,
  type Nesting,
} from '../../css/stylesheet/nesting';
import { parseCss, tidy } from '../../css/stylesheet/syntax';
import { damaged } from '../picture';

export type Node = ReturnType<typeof parseDocument>['children'][number];
export type Element = Extract<Node, { attribs: unknown }>;

/** What media queries ask about. */
interface Viewport {
  width: number;
  height: number;
  scheme: ModeName;
}

interface Declaration {
  name: string;
  value: string;
  isImportant: boolean;
}

interface Rule {
  matches(element: Element): boolean;
  layer: number[];
  specificity: number;
  /** Whether its selector names a class, as `*` and `rect` do not. */
  namesClass: boolean;
  declarations: Declaration[];
}

export const COLOUR_PROPERTY = /^(?:fill|stroke|(?:stop-|flood-|lighting-|background-)?color)$/;
export const PAINT_KEYWORD = /^(?:none|inherit|initial|unset|revert|context-\w+|url\(.*)$/i;
const AFFECTS_COLOUR = /(?:fill|stroke|color|opacity|--[\w-]+)\s*:/i;
const SETS_PAINT = /(?:fill|stroke|color)\s*:/i;
const INLINE_DECLARATION = /([\w-]+)\s*:((?:"[^"]*"|'[^']*'|url\([^)]*\)|[^;])*)/g;
const IMPORTANT = /!\s*important\s*$/i;
const [HOLDS, FAILS] = ['all', '(prefers-color-scheme: no-preference)'];

const declare = (name: string, value: string, isImportant = false): Declaration => ({
  name: name.startsWith('--') ? name : name.toLowerCase(),
  value: tidy(value.replace(IMPORTANT, '')),
  isImportant: isImportant || IMPORTANT.test(value),
});

/** A browser passes over a colour that it cannot parse, so that an earlier one holds. */
const isValid = ({ name, value }: Declaration): boolean =>
  !COLOUR_PROPERTY.test(name) ||
  PAINT_KEYWORD.test(value) ||
  evaluateColour(value) !== undefined ||
  needsBrowser(value);

export const inlineStyle = ({ attribs }: Element): Declaration[] =>
  [...tidy(attribs.style ?? '').matchAll(INLINE_DECLARATION)].map(([, name, value]) =>
    declare(name!, value!),
  );

/** Answers the parts of a media query that are about a plain screen of this size. */
function answerQuery(query: string, viewport: Viewport): string {
  return query
    .replace(/\bprint\b|\(\s*(?:forced-colors: ?active|prefers-contrast: ?more)\s*\)/gi, FAILS)
    .replace(
      /\(\s*(min-|max-)?(width|height)\s*(:|[<>]=?)\s*([\d.]+)(px|r?em)\s*\)/g,
      (_, bound, side: 'width' | 'height', sign, digits, unit) => {
        const excess = viewport[side] - digits * (unit === 'px' ? 1 : 16);
        if (excess === 0) return bound || sign.endsWith('=') || sign === ':' ? HOLDS : FAILS;
        return (
          excess > 0 ? bound === 'min-' || sign[0] === '>' : bound === 'max-' || sign[0] === '<'
        )
          ? HOLDS
          : FAILS;
      },
    );
}

type Warn = (message: string, at: Element) => void;

function readRules(sheets: Element[], viewport: Viewport, warn: Warn): Rule[] {
  const rules: Rule[] = [];
  const layerOf = createLayers();

  function add(declarations: Declaration[], { selector, layer }: Nesting): void {
    for (const parts of parseSelector(selector)) {
      const weight = specificity(parts);
      try {
        const matches = compile<Node, Element>([parts], { xmlMode: true });
        const namesClass = JSON.stringify(parts).includes('"name":"class"');
        rules.push({ matches, layer, specificity: weight, namesClass, declarations });
      } catch {
        // A state that a still picture is never in, such as `:focus`.
      }
    }
  }

  function walk(parent: Container, nesting: Nesting, sheet: Element): void {
    const { nodes = [] } = parent;
    if (nesting.labels.length > LIMITS.depth) throw new Error('it is nested too deeply');
    if (nesting.when === 'unknown' && AFFECTS_COLOUR.test(String(parent)))
      warn(`The colours in "${nesting.labels.at(-1)}" were not applied`, sheet);
    if (nesting.when !== 'always' && nesting.when !== viewport.scheme) return;
    add(
      nodes.flatMap((node) =>
        node.type === 'decl' ? declare(node.prop, node.value, node.important) : [],
      ),
      nesting,
    );
    for (const node of nodes) {
      if (node.type === 'rule') walk(node, enterRule(nesting, node.selectors.map(tidy)), sheet);
      if (node.type !== 'atrule') continue;
      // A fade changes no colour, and is looked for on the element that it brings in.
      if (/keyframes$/i.test(node.name) && !SETS_PAINT.test(String(node))) continue;
      const [name, params] = [node.name.toLowerCase(), tidy(node.params)];
      if (name === 'layer') {
        const [layer = []] = params.split(',').map((one) => layerOf(nesting.layer, one));
        walk(node, { ...nesting, layer }, sheet);
      } else walk(node, enter(nesting, name, params), sheet);
    }
  }

  const enter = (nesting: Nesting, name: string, params: string): Nesting => ({
    ...enterCondition(nesting, name, answerQuery(params, viewport)),
    labels: [...nesting.labels, `@${name} ${params}`],
  });

  for (const sheet of sheets) {
    const text = DomUtils.textContent(sheet).replace(/<!--|-->/g, '');
    try {
      if (sheet.children.some(DomUtils.isTag)) throw new Error('a "<" must be written &lt;');
      walk(
        parseCss({ path: '', text }),
        enter(TOP_LEVEL, 'media', sheet.attribs.media || HOLDS),
        sheet,
      );
    } catch (error) {
      throw damaged(
        'SVG',
        `a style sheet in it is broken (${messageOf(error).replace(/^.*CSS: |\.\s*$/gs, '')})`,
        error,
      );
    }
  }
  return rules.sort((a, b) => compareLayers(a.layer, b.layer) || a.specificity - b.specificity);
}

interface Style {
  /** What the sheets and `style` give it, and the attributes that hold a colour or a variable. */
  values: Map<string, string>;
  /** Why its fill may not be the one that was meant, if it has none. */
  doubt?: string;
}

/** Returns a function that gives the winning declarations of an element. */
export function createCascade(
  sheets: Element[],
  viewport: Viewport,
  warn: Warn,
): (element: Element) => Style {
  const rules = readRules(sheets, viewport, warn);
  return (element) => {
    const matched = rules.filter(({ matches }) => matches(element));
    const declarations = [
      ...Object.entries(element.attribs)
        .filter(
          ([name, value]) =>
            COLOUR_PROPERTY.test(name) || (name !== 'style' && value.includes('var(')),
        )
        .map(([name, value]) => declare(name, value)),
      ...matched.flatMap((rule) => rule.declarations),
      ...inlineStyle(element),
    ].sort((a, b) => Number(a.isImportant) - Number(b.isImportant));
    const values = new Map<string, string>();
    let doubt =
      element.attribs.class && !matched.some(({ namesClass }) => namesClass)
        ? `class="${element.attribs.class}"`
        : undefined;
    for (const declaration of declarations) {
      const { name, value } = declaration;
      if (isValid(declaration))
        values.set(name === 'background-color' ? 'background' : name, value);
      else if (name === 'fill') doubt = `fill="${value}"`;
    }
    return { values, doubt };
  };
}
