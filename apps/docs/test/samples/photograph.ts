// These two run in the page, so they can use nothing outside themselves.

/** The page's SVG elements as one drawing, on the page's colour and with its variables filled in. */
function traceDrawings() {
  const body = getComputedStyle(document.body);
  const page = body.backgroundColor === 'rgba(0, 0, 0, 0)' ? 'white' : body.backgroundColor;
  const drawings = [...document.querySelectorAll('svg:not(svg svg)')];
  const boxes = drawings.map((svg) => svg.getBoundingClientRect());

  const parts = drawings.map((svg, i) => {
    for (const element of svg.querySelectorAll('*'))
      for (const name of ['fill', 'stroke', 'stop-color']) {
        if (!`${element.getAttribute(name)}${element.style[name]}`.includes('var(')) continue;
        element.setAttribute(name, getComputedStyle(element).getPropertyValue(name));
        element.style.removeProperty(name);
      }
    const { x, y, width, height } = boxes[i];
    const copy = svg.cloneNode(true);
    for (const [name, value] of Object.entries({ x, y, width, height }))
      copy.setAttribute(name, Math.round(value));
    return new XMLSerializer().serializeToString(copy);
  });

  const margin = parseFloat(body.marginLeft);
  const width = Math.ceil(Math.max(...boxes.map(({ right }) => right)) + margin);
  const height = Math.ceil(Math.max(...boxes.map(({ bottom }) => bottom)) + margin);
  const marks = parts.join('\n').replace(/(\.\d{3})\d{3,}/g, '$1');
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" color="${body.color}" font-family="system-ui, sans-serif">
<rect width="100%" height="100%" fill="${page}"/>
${marks}
</svg>
`;
}

/** How many pixels of an image have each colour, greys aside. */
async function countPixels(url) {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const counts = {};
  for (let i = 0; i < data.length; i += 4) {
    const channels = [data[i], data[i + 1], data[i + 2]];
    if (Math.max(...channels) - Math.min(...channels) < 24) continue;
    const colour = `rgb(${channels.join(' ')})`;
    counts[colour] = (counts[colour] ?? 0) + 1;
  }
  return counts;
}

const TALLEST = 744;

/** The bytes of a picture of the page, as SVG or PNG by the name that it will have. */
export async function photograph(page, name) {
  if (name.endsWith('.svg')) return Buffer.from(await page.evaluate(traceDrawings));
  const box = await page.locator('html').boundingBox();
  return page.screenshot({ clip: { ...box, height: Math.min(box.height, TALLEST) } });
}

export function countColours(page, name, bytes) {
  const type = name.endsWith('.svg') ? 'svg+xml' : 'png';
  return page.evaluate(countPixels, `data:image/${type};base64,${bytes.toString('base64')}`);
}
