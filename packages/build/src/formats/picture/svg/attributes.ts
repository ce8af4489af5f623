// Spells an element's worked-out style in the way that resvg reads.
import { escapeMarkup } from '@huewright/tokens';
import { COLOUR_PROPERTY, type Element } from './styles';

const KEPT_ATTRIBUTE = /^(?!on|data-|aria-|xmlns|(?:class|style|href)$)[a-z][\w-]*$/i;
const GEOMETRY = /^(?:[cr]?[xy]|r|width|height|transform)$/;
/** These become attributes, since resvg stops reading a `style` at the first thing that it does not know. */
const PRESENTATION =
  /^(?:(?:fill|stroke|stop|flood|lighting|color|clip|marker(?=-))[\w-]*|opacity|display|visibility|mask|filter|overflow|paint-order|(?:shape|image)-rendering)$/;
const LEFT_OUT = /^(?:-|background|animation)|url\(\s*["']?(?!["']?#)/i;

export const toAttributes = (entries: Iterable<[string, string]>): string =>
  [...entries].map(([name, value]) => ` ${name}="${escapeMarkup(value)}"`).join('');

/** A CSS transform in the attribute's older syntax. */
const toSvgTransform = (value: string): string =>
  value
    .replace(/px|deg/g, '')
    .replace(/translateX\(/g, 'translate(')
    .replace(/translateY\(/g, 'translate(0,');

export function attributesOf(element: Element, values: Map<string, string>): Map<string, string> {
  const attributes = new Map(
    Object.entries(element.attribs).filter(
      ([name, value]) =>
        KEPT_ATTRIBUTE.test(name) && !COLOUR_PROPERTY.test(name) && !value.includes('var('),
    ),
  );
  const style: string[] = [];
  for (const [name, value] of values) {
    if (LEFT_OUT.test(`${name}:${value}`)) continue;
    if (GEOMETRY.test(name)) {
      // A browser sizes an inner <svg> by its attributes alone.
      if (value !== 'auto' && element.name !== 'svg')
        attributes.set(name, name === 'transform' ? toSvgTransform(value) : value);
    } else if (PRESENTATION.test(name))
      attributes.set(
        name,
        value
          .replace(/^(?:pixelated|crisp-edges)$/, 'optimizeSpeed')
          .replace(/^url\(["'](#.*)["']\)$/, 'url($1)'),
      );
    else if (name === 'mix-blend-mode') style.unshift(`${name}:${value}`);
    else style.push(`${name}:${value}`);
  }
  if (style.length > 0) attributes.set('style', style.join(';'));
  return attributes;
}
