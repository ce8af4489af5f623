import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { luminance } from '@huewright/colour';
import type { Report, Source } from '@huewright/diagnostics';
import type { Pixels } from '@huewright/picture';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { messageOf } from '../../../problem';
import { listSome } from '../../../sets/list-some';
import { checkPictureSize, damaged, type Drawing } from '../picture';
import { flattenSvg } from './flatten';
import { USUAL_SIZE, type Size } from './document';
import { UNKNOWN } from './values';

/** At twice the size, a line of one pixel has pixels that are wholly its own colour. */
const BEST_SCALE = 2;
const MOST_ENLARGED_PIXELS = 12e6;
/** Below this luminance, white text has more contrast than black. */
const DARK_PAGE = 0.18;
const FOLLOWS_SCHEME = /prefers-color-scheme|light-dark\(|var\(\s*--hw-/;
const OWN_SCHEME = /<svg[^>]*(?:data-theme|color-scheme:\s*(?:light|dark)\s*[;"])/;

let started: Promise<void> | undefined;

function startResvg(): Promise<void> {
  const file = createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm');
  return initWasm(readFileSync(file)).catch((error) => {
    // The program that calls us may use it too.
    if (!/already initialized/i.test(messageOf(error))) throw error;
  });
}

/** It has no files, network or fonts, so it draws no text and can reach nothing. */
function withResvg<Result>(
  svg: string,
  scale: number,
  use: (resvg: InstanceType<typeof Resvg>) => Result,
): Result {
  try {
    const resvg = new Resvg(svg, { fitTo: { mode: 'zoom', value: scale } });
    const result = use(resvg);
    resvg.free();
    return result;
  } catch (error) {
    throw damaged('SVG', `it could not be drawn (${messageOf(error)})`, error);
  }
}

function render(svg: string, scale: number): Pixels {
  return withResvg(svg, scale, (resvg) => {
    const image = resvg.render();
    const { pixels, width, height } = image;
    image.free();
    // resvg gives each channel multiplied by alpha.
    const data = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length);
    for (let at = 0; at < data.length; at += 4) {
      const alpha = data[at + 3]!;
      if (alpha > 0 && alpha < 255)
        for (let i = at; i < at + 3; i++) data[i] = (data[i]! * 255) / alpha;
    }
    return { data, width, height };
  });
}

/** Room for all that is drawn, with a margin to show the page. */
function sizeToFit(svg: string): Size {
  const {
    x = 0,
    y = 0,
    width: across = 1,
    height: down = 1,
  } = withResvg(svg, 1, (resvg) => resvg.getBBox()) ?? {};
  const [width, height] = [Math.ceil(x + across), Math.ceil(y + down)].map(
    (end) => Math.max(end, 0) + 20,
  ) as [number, number];
  checkPictureSize(width, height);
  return { width, height, viewBox: [0, 0, width, height] };
}

/** Draws an SVG as a browser would on the page `background`, but without its text. */
export async function drawSvg(
  source: Source,
  background: string | undefined,
  report: Report,
): Promise<Drawing> {
  const scheme = background && luminance(background) < DARK_PAGE ? 'dark' : 'light';
  const { toSvg, unknown, isPartial, ...flat } = flattenSvg(source, scheme, report);
  await (started ??= startResvg());
  const size = flat.size ?? sizeToFit(toSvg(USUAL_SIZE));
  const room = Math.sqrt(MOST_ENLARGED_PIXELS / (size.width * size.height));
  const scale = Math.max(1, Math.min(BEST_SCALE, room));
  const withUnknownAs = (colour: string): string => toSvg(size).replaceAll(UNKNOWN, colour);

  const svg = withUnknownAs('#00000000');
  const pixels = render(svg, scale);
  // A colour that is not known matters only if painting it would show.
  const shows =
    unknown.size > 0 &&
    render(withUnknownAs('#fe01fd'), scale).data.some((byte, i) => byte !== pixels.data[i]);
  const missing = shows
    ? `Some marks were left out, since their colour is not in the file: ${listSome([...unknown])}. Copy the page's styles into it, or check a screenshot.`
    : isPartial && 'Part of it could not be drawn as a browser draws it. Check a screenshot.';
  return {
    pixels,
    scale,
    ...(missing && { missing }),
    ...(FOLLOWS_SCHEME.test(source.text) &&
      !OWN_SCHEME.test(source.text) && { followsScheme: true }),
    image: { type: 'image/svg+xml', bytes: Buffer.from(svg) },
  };
}
