// What a browser shows and resvg does not. Where that may change the marks, the chart cannot pass.
import { DomUtils } from 'htmlparser2';
import type { Element } from './styles';

/** One that names a font is taken to hold no colours. */
export const LINKED_SHEET =
  /(?:<\?xml-stylesheet|<(?:\w+:)?link\b(?=[^>]*stylesheet))(?![^>]*font)|@import(?![^;<]*font)/i;
export const HTML_NOT_DRAWN = 'The HTML in a <foreignObject> was not drawn';
/** Most such HTML is a label, and text is not measured. */
const HTML_MARKS = /<(?:canvas|img|svg)\b|background(?:-color|-image)?\s*:/i;
const SCALES = /matrix|scale\((?!1(?:[ ,]+1)?\))/;
const ARITHMETIC = /\b(?:calc|min|max|clamp)\(/i;
const HIDES_A_MARK =
  /^(?:(?:[\w-]*opacity|width|height|r):0(?:px)?$|visibility:hidden|stroke-dashoffset:[1-9]|transform:.*scale[XY]?\(0[,)])/;
const SHOWS_A_MARK = /opacity$|^(?:stroke-width|filter|r|width|height)$/;

/** Illustrator keeps its own data in one that asks for an extension, which no browser has. */
export const holdsHtml = ({ name, attribs, children }: Element): boolean =>
  name === 'foreignObject' &&
  !attribs.requiredExtensions?.includes('adobe') &&
  children.some(DomUtils.isTag);

/** What is not applied to the last element of `trail`, if that could hide it or change its colour. */
export function describeLeftOut(trail: Element[], values: Map<string, string>): string | undefined {
  // ECharts animates every mark, but writes each as it ends up. One that starts hidden is lost.
  const isAnimated = values.has('animation') || values.has('animation-name');
  if (isAnimated && [...values].some((entry) => HIDES_A_MARK.test(entry.join(':'))))
    return 'An animation was not played';
  if (
    values.get('vector-effect') === 'non-scaling-stroke' &&
    trail.some(({ attribs }) => SCALES.test(attribs.transform ?? ''))
  )
    return '"vector-effect" was not applied';
  const sum = [...values].find(
    ([name, value]) => SHOWS_A_MARK.test(name) && ARITHMETIC.test(value),
  );
  return sum && trail.at(-1)!.name !== 'svg' ? `"${sum.join(': ')}" was not worked out` : undefined;
}

/** The same, for an element that is not drawn at all. */
export function describeNotDrawn(element: Element): string | undefined {
  const { attributeName, fill } = element.attribs;
  if (holdsHtml(element) && HTML_MARKS.test(DomUtils.getInnerHTML(element))) return HTML_NOT_DRAWN;
  if (
    attributeName &&
    (fill === 'freeze' || /fill|stroke$|color|opacity|visibility/.test(attributeName))
  )
    return `An animation of ${attributeName} was not played`;
  return undefined;
}
