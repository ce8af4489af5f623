// Spells an element's worked-out style in the way that resvg reads.
import { escapeMarkup } from '@huewright/tokens';
import { COLOUR_PROPERTY, type Element } from './styles';

const KEPT_ATTRIBUTE = /^(?!on|data-|aria-|xmlns|(?:class|style|href)$)[a-z][\w-]*$/i;
const GEOMETRY = /^(?:[cr]?[xy]|r|width|height|d|transform)$/;
/** These become attributes, since resvg stops reading a `style` at the first thing that it does not know. */
const PRESENTATION =
  /^(?:(?:fill|stroke|stop|flood|lighting|color|clip|marker(?=-))[\w-]*|opacity|display|visibility|mask|mask-type|filter|overflow|paint-order|(?:shape|image)-rendering)$/;
const LEFT_OUT = /^(?:-|background|animation)|url\(\s*["']?(?!["']?#)/i;

/** resvg applies these twice to an inner `<svg>`, but once to a group round it. */
export function takeGroupEffects(attributes: Map<string, string>): string {
  const effects = [...attributes].filter(([name]) => name === 'opacity' || name === 'filter');
  for (const [name] of effects) attributes.delete(name);
  return toAttributes(effects);
}

export const toAttributes = (entries: Iterable<[string, string]>): string =>
  [...entries].map(([name, value]) => ` ${name}="${escapeMarkup(value)}"`).join('');

/** A CSS transform in the attribute's older syntax. */
const toSvgTransform = (value: string): string =>
  value
    .replace(/px|deg/g, '')
    .replace(/translateX\(/g, 'translate(')
    .replace(/translateY\(/g, 'translate(0,');

const toSvgValue = (value: string): string =>
  value
    .replace(/^(?:pixelated|crisp-edges)$/, 'optimizeSpeed')
    .replace(/^url\(["'](#.*)["']\)$/, 'url($1)')
    .replace(/^path\(\s*["'](.*)["']\s*\)$/, '$1')
    .replace(/^([\d.]+)rem$/, (_, rems) => String(rems * 16))
    // A shadow is no series, and resvg drops the whole filter if it does not know its colour.
    .replace(/drop-shadow\((?:[^()]|\([^()]*\))*\)/g, 'opacity(1)');

export function attributesOf(element: Element, values: Map<string, string>): Map<string, string> {
  const attributes = new Map(
    Object.entries(element.attribs)
      .filter(
        ([name, value]) =>
          KEPT_ATTRIBUTE.test(name) && !COLOUR_PROPERTY.test(name) && !value.includes('var('),
      )
      .map(([name, value]) => [name, toSvgValue(value)]),
  );
  const style: string[] = [];
  for (const [name, value] of values) {
    if (LEFT_OUT.test(`${name}:${value}`)) continue;
    if (GEOMETRY.test(name)) {
      // A browser sizes an inner <svg> by its attributes alone.
      if (value !== 'auto' && element.name !== 'svg')
        attributes.set(name, name === 'transform' ? toSvgTransform(value) : toSvgValue(value));
    } else if (PRESENTATION.test(name)) attributes.set(name, toSvgValue(value));
    else if (name === 'mix-blend-mode') style.unshift(`${name}:${value}`);
    else style.push(`${name}:${value}`);
  }
  if (style.length > 0) attributes.set('style', style.join(';'));
  return attributes;
}
