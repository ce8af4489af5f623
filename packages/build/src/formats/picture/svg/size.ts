import { inlineStyle, type Element } from './styles';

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
