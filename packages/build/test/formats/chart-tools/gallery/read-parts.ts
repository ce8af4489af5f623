/**
 * Runs in the page. Gives each text, line and fill of every figure: its own colour, how it looks
 * once blended, and what is behind it. Colours are `rgb()`.
 */
export function readParts() {
  const sheet = document.head.appendChild(document.createElement('style'));
  sheet.textContent = 'figure * { pointer-events: visibleFill !important }';

  function paintOf(element, property) {
    const style = getComputedStyle(element);
    if (!style[property].startsWith('rgb')) return undefined;
    if (property === 'stroke' && parseFloat(style.strokeWidth) === 0) return undefined;
    const [r, g, b, own = 1] = style[property].match(/[\d.]+/g).map(Number);
    let alpha = own * (style[`${property}Opacity`] ?? 1);
    for (let each = element; each; each = each.parentElement)
      alpha *= getComputedStyle(each).opacity;
    return alpha > 0 ? { channels: [r, g, b], alpha } : undefined;
  }
  const over = (below, paint) =>
    paint ? below.map((value, i) => value + (paint.channels[i] - value) * paint.alpha) : below;
  const print = (channels) => `rgb(${channels.map(Math.round).join(' ')})`;

  function behind(element, { x, y }) {
    const isEarlier = (other) =>
      other.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING;
    return document
      .elementsFromPoint(x, y)
      .filter((other) => isEarlier(other) && !other.matches('text, tspan'))
      .map((other) =>
        paintOf(other, other instanceof SVGGeometryElement ? 'fill' : 'backgroundColor'),
      )
      .reduceRight(over, paintOf(element.closest('figure'), 'backgroundColor').channels);
  }

  /** ECharts outlines some labels, and Plotly gives some a shadow on every side. */
  function haloOf(text) {
    const shadow = getComputedStyle(text).textShadow.match(/[\d.]+/g);
    return shadow
      ? { channels: shadow.slice(0, 3).map(Number), alpha: 1 }
      : paintOf(text, 'stroke');
  }

  // A line's fill is often left at black, where it has nothing to paint.
  const isOpen = (shape) =>
    shape.matches('line') ||
    (getComputedStyle(shape).fill === 'rgb(0, 0, 0)' &&
      paintOf(shape, 'stroke') &&
      !/z/i.test(shape.getAttribute('d')));

  const parts = [];
  for (const figure of document.querySelectorAll('figure')) {
    figure.scrollIntoView();
    const elements = figure.querySelectorAll('text, path, line, rect, circle, polygon, polyline');
    for (const [place, element] of elements.entries()) {
      const { x, y, width, height } = element.getBoundingClientRect();
      const isHidden =
        element.closest('defs, clipPath') || !element.checkVisibility({ visibilityProperty: true });
      if (isHidden || width + height === 0) continue;
      const isText = element.matches('text');
      const under = behind(element, { x: x + width / 2, y: y + height / 2 });
      const ground = isText ? over(under, haloOf(element)) : under;
      const name = isText ? element.textContent : element.closest('[class]')?.classList.value;
      const kinds = isText
        ? { text: 'fill' }
        : { line: 'stroke', ...(!isOpen(element) && { fill: 'fill' }) };
      for (const [kind, property] of Object.entries(kinds)) {
        const paint = paintOf(element, property);
        if (!paint) continue;
        const [own, colour] = [paint.channels, over(ground, paint)].map(print);
        parts.push({ chart: figure.title, place, name, kind, own, colour, behind: print(ground) });
      }
    }
  }
  sheet.remove();
  return parts;
}
