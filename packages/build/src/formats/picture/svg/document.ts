import type { Source } from '@huewright/diagnostics';
import { DomUtils, parseDocument } from 'htmlparser2';
import { problem } from '../../../problem';
import { damaged } from '../picture';
import { inlineStyle, type Element } from './styles';

const ENTITY = /<!ENTITY\s+(\S+)\s+(["'])(.*?)\2/gs;

export function parseSvg({ text }: Source): { root: Element; elements: Element[] } {
  // An HTML parser's leniency suits what `outerHTML` gives, which is not always XML.
  const document = parseDocument(text, {
    xmlMode: true,
    withStartIndices: true,
    withEndIndices: true,
  });
  const root = document.children.find(DomUtils.isTag);
  if (!root || !/^(?:\w+:)?svg$/.test(root.name))
    throw problem(
      'invalid-picture',
      `This is not an SVG: it starts with ${root ? `<${root.name}>` : 'no tag'}. Save the <svg> element alone, or take a screenshot.`,
    );
  if (
    !/(?:<\/(?:\w+:)?svg\s*|^<[^>]*\/)>$/.test(
      text.slice(root.startIndex!, text.indexOf('>', root.endIndex!) + 1),
    )
  )
    throw damaged('SVG', 'it is cut short, with no </svg>');
  const elements = DomUtils.findAll(() => true, [root]);
  const prefix = root.name.slice(0, -'svg'.length);
  // Illustrator may keep styles in the doctype, and name them as `&st0;`.
  const declared = [...text.slice(0, root.startIndex!).matchAll(ENTITY)];
  const entities = new Map(declared.map(([, name, , value]) => [`&${name};`, value!]));
  const expand = (written: string): string =>
    written.replace(/&[\w.-]+;/g, (entity) => entities.get(entity) ?? entity);
  for (const element of elements) {
    if (element.name.startsWith(prefix)) element.name = element.name.slice(prefix.length);
    if (entities.size === 0) continue;
    for (const [name, value] of Object.entries(element.attribs))
      element.attribs[name] = expand(value);
    for (const child of element.children.filter(DomUtils.isText)) child.data = expand(child.data);
  }
  return { root, elements };
}

/** In CSS pixels, with the part of the drawing that fills them. */
export interface Size {
  width: number;
  height: number;
  viewBox: number[];
}

/** For an SVG that takes its size from the page. */
export const USUAL_SIZE: Size = { width: 800, height: 600, viewBox: [0, 0, 800, 600] };

const PIXELS_IN: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
};

function lengthOf(root: Element, side: string): number | undefined {
  const styled = inlineStyle(root).findLast(({ name }) => name === side)?.value;
  return [styled, root.attribs[side]]
    .map((text = '') => parseFloat(text) * PIXELS_IN[/[a-z%]*$/.exec(text.trim())![0]]!)
    .find((length) => length > 0);
}

/** Nothing where it has neither a `viewBox` nor both of its sides. */
export function sizeOf(root: Element): Size | undefined {
  const [width, height] = [lengthOf(root, 'width'), lengthOf(root, 'height')];
  const viewBox = (root.attribs.viewBox ?? root.attribs.viewbox ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const [, , across = 0, down = 0] = viewBox;
  if (!(across > 0 && down > 0))
    return width && height ? { width, height, viewBox: [0, 0, width, height] } : undefined;
  // A box in the data's own units, such as 0 0 1 1, is no size to show it at.
  const longest = Math.max(across, down);
  const ownScale = longest >= 100 && longest <= 4000 ? 1 : USUAL_SIZE.width / longest;
  const scale = width ? width / across : height ? height / down : ownScale;
  return { width: width ?? across * scale, height: height ?? down * scale, viewBox };
}
