// Rewrites an SVG as one with no sheets, variables, scripts or links, in which each element carries
// its own plain colours. resvg draws that as a browser would draw the original.
import {
  DiagnosticError,
  limitExceeded,
  LIMITS,
  locate,
  type Report,
  type Source,
} from '@huewright/diagnostics';
import { escapeMarkup, type ModeName } from '@huewright/tokens';
import { DomUtils } from 'htmlparser2';
import { pictureKind } from '../../../files/picture-kind';
import { problem } from '../../../problem';
import { checkJpegSize } from '../jpeg';
import { checkPictureSize } from '../picture';
import { checkPngSize } from '../png';
import { attributesOf, takeGroupEffects, toAttributes } from './attributes';
import { parseSvg, sizeOf, USUAL_SIZE, type Size } from './document';
import {
  describeLeftOut,
  describeNotDrawn,
  holdsHtml,
  HTML_NOT_DRAWN,
  LINKED_SHEET,
} from './left-out';
import { createCascade, type Element, type Node } from './styles';
import { backgroundColour, INK, resolveValues, UNKNOWN, type Inherited } from './values';

export interface Flattened {
  /** Gives the whole SVG at a size. It holds `UNKNOWN` for each colour that is not known. */
  toSvg(size: Size): string;
  size?: Size;
  /** What `UNKNOWN` stands for, as it is written. */
  unknown: Set<string>;
  /** Whether a browser may show marks that are not drawn here, or not in these colours. */
  isPartial: boolean;
}

interface Context extends Inherited {
  /** The elements that it stands in, through `<use>` too. */
  trail: Element[];
  hasFill: boolean;
  doubt?: string;
}

/** `<use>` inside `<use>` multiplies, so a small file can ask for any number. */
const MOST_ELEMENTS = 2_000_000;
const NOT_DRAWN = /:|^(?:style|script|link|title|desc|metadata|foreignObject|set|animate\w*)$/;
const SHAPE = /^(?:path|rect|circle|ellipse|polygon|polyline)$/;
const ROOT_ATTRIBUTE = /^(?:width|height|viewBox|x|y|transform|overflow)$/;

/** XML libraries give `xlink` prefixes of their own, such as `ns1`. */
const hrefOf = ({ attribs }: Element): string =>
  (
    attribs.href ??
    Object.entries(attribs).find(([name]) => name.endsWith(':href'))?.[1] ??
    ''
  ).trim();

const isMarker = ({ name }: Element): boolean => name === 'marker';

/** Whether an image is held in the file, in a format that resvg draws. Throws for one that is too large. */
function isDrawable(href: string): boolean {
  const bytes = Buffer.from(/^data:[^,]*;base64,(.*)/is.exec(href)?.[1] ?? '', 'base64');
  const kind = pictureKind(bytes);
  if (kind === 'PNG') checkPngSize(bytes);
  if (kind === 'JPEG') checkJpegSize(bytes);
  return kind === 'PNG' || kind === 'JPEG';
}

export function flattenSvg(source: Source, scheme: ModeName, report: Report): Flattened {
  const { root, elements } = parseSvg(source);
  const said = new Set<string>();
  function warn(what: string, at: Element | number): void {
    if (said.has(what)) return;
    said.add(what);
    const message = `${what}, so a browser may show other colours than were measured. Write plain colours into the SVG, or check a screenshot.`;
    const place = locate(source, typeof at === 'number' ? at : at.startIndex!);
    report({ severity: 'warning', code: 'svg-not-applied', message, ...place });
  }
  let isPartial = false;
  function leaveOut(what: string | undefined, at: Element | number): void {
    if (!what) return;
    isPartial = true;
    warn(what, at);
  }

  const size = sizeOf(root);
  if (size) checkPictureSize(size.width, size.height);
  const sheets = elements.filter(({ name }) => name === 'style');
  const styleOf = createCascade(sheets, { ...(size ?? USUAL_SIZE), scheme }, leaveOut);
  const link = source.text.search(LINKED_SHEET);
  if (link >= 0) leaveOut('A linked style sheet was not fetched', link);

  const byId = new Map(elements.toReversed().map((element) => [`#${element.attribs.id}`, element]));
  const used = new Set(
    elements.flatMap((one) => (one.name === 'use' ? (byId.get(hrefOf(one)) ?? []) : [])),
  );
  /** The id of each distinct copy that `<use>` makes. A copy takes its variables from the `<use>`. */
  const copies = new Map<string, string>();
  const unknown = new Set<string>();
  let count = 0;

  function linkOf(element: Element, context: Context): string | undefined {
    const href = hrefOf(element);
    const target = element.name === 'use' && byId.get(href);
    if (target) {
      const copy = context.trail.includes(target) ? '' : write(target, context, true);
      if (!copies.has(copy)) copies.set(copy, `huewright-copy-${copies.size}`);
      return `#${copies.get(copy)}`;
    }
    if (element.name === 'a' || !href) return undefined;
    if (href.startsWith('#') || isDrawable(href)) return href;
    leaveOut(
      `"${href.slice(0, href.startsWith('data:') ? 20 : 200)}" is not a PNG or JPEG held in the file, and was not drawn`,
      element,
    );
    return undefined;
  }

  /** An element's attributes, with its style worked out, and the context for its children. */
  function open(
    element: Element,
    outer: Context,
  ): { attributes: Map<string, string>; context: Context; background?: string } {
    const { values: declared, doubt = outer.doubt } = styleOf(element);
    // An arrowhead in its line's colour adds no series, and resvg would make it black.
    for (const [name, value] of declared)
      if (value === 'context-stroke' && [...outer.trail, element].some(isMarker))
        declared.set(name, 'none');
    const { values, inherited } = resolveValues(element, declared, outer, (text) => {
      unknown.add(text);
      warn(`"${text}" could not be worked out, and was left out`, element);
    });
    for (const name of ['fill', 'stroke']) {
      const id = /^url\((#.*)\) none$/.exec(values.get(name) ?? '')?.[1];
      if (id === undefined || byId.has(id)) continue;
      values.set(name, UNKNOWN);
      unknown.add(`url(${id})`);
    }
    const hasFill =
      outer.hasFill || values.has('fill') || /^(?:mask|marker|clipPath)$/.test(element.name);
    // Its fill is black only for want of a rule that stayed behind on its page.
    if (!hasFill && doubt && SHAPE.test(element.name)) {
      values.set('fill', UNKNOWN);
      unknown.add(doubt);
    }

    const attributes = attributesOf(element, values);
    const context = { ...inherited, trail: [...outer.trail, element], hasFill, doubt };
    leaveOut(describeLeftOut(context.trail, new Map([...attributes, ...values])), element);
    return { attributes, context, background: values.get('background') };
  }

  function write(node: Node, outer: Context, isCopy = false): string {
    if (DomUtils.isText(node)) return escapeMarkup(node.data.replaceAll('&nbsp;', '\u00a0'));
    if (!DomUtils.isTag(node)) return '';
    const isTemplate =
      node.name === 'symbol' || (used.has(node) && outer.trail.at(-1)?.name === 'defs');
    if (node.name === 'script') warn('A script was not run', node);
    if (holdsHtml(node)) warn(HTML_NOT_DRAWN, node);
    leaveOut(describeNotDrawn(node), node);
    if (NOT_DRAWN.test(node.name) || (isTemplate && !isCopy)) return '';
    if (outer.trail.length > LIMITS.depth)
      throw new DiagnosticError([limitExceeded('depth', 'This SVG')]);
    if (++count > MOST_ELEMENTS)
      throw problem('limit-exceeded', 'This SVG draws over 2,000,000 elements. Save it as PNG.');
    const { attributes, context } = open(node, outer);
    const href = linkOf(node, context);
    if (href) attributes.set('href', href);
    if (isCopy) attributes.delete('id');
    const effects = node.name === 'svg' && takeGroupEffects(attributes);
    const tag = `<${node.name}${toAttributes(attributes)}>${writeChildren(node, context)}</${node.name}>`;
    return effects ? `<g${effects}>${tag}</g>` : tag;
  }

  const writeChildren = ({ children }: Element, context: Context): string =>
    children.map((child) => write(child, context)).join('');

  const doubt = link >= 0 ? 'a linked style sheet' : undefined;
  const page = {
    variables: new Map(),
    scheme,
    colour: INK[scheme],
    following: [],
    trail: [],
    hasFill: false,
    doubt,
  };
  const { attributes, context, background = 'none' } = open(root, page);
  const backdrop = backgroundColour(background, context);
  if (!backdrop) leaveOut(`"background: ${background}" was not drawn`, root);
  const body = writeChildren(root, context);
  const defs = [...copies].map(([copy, id]) => copy.replace(/^<[^\s>]+/, `$& id="${id}"`)).join('');
  const effects = takeGroupEffects(attributes);
  const own = toAttributes([...attributes].filter(([name]) => !ROOT_ATTRIBUTE.test(name)));

  const toSvg = ({ width, height, viewBox }: Size): string =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"><g${effects}>` +
    `<rect x="-1" y="-1" width="${width + 2}" height="${height + 2}" fill="${backdrop ?? 'none'}"/>` +
    `<svg width="${width}" height="${height}" viewBox="${viewBox.join(' ')}" overflow="visible"${own}><defs>${defs}</defs>${body}</svg></g></svg>`;
  return { toSvg, size, unknown, isPartial };
}
