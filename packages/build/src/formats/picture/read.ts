import { extname } from 'node:path';
import { parseColour } from '@huewright/colour';
import type { Source } from '@huewright/diagnostics';
import { findChartColours } from '@huewright/picture';
import type { TokenSet } from '@huewright/tokens';
import { pictureKind, refusePicture } from '../../files/picture-kind';
import type { BinarySource, PluginContext } from '../../plugins/plugin';
import { problem } from '../../problem';
import { titleOf, toSwatchSet } from '../shared/swatches/swatch-set';
import type { Drawing, Picture } from './picture';

/** Goes by the bytes, as a browser does, and loads only the decoder that they need. */
async function draw(source: Source | BinarySource, context: PluginContext): Promise<Drawing> {
  const { options, report } = context;
  if ('text' in source)
    return (await import('./svg/draw')).drawSvg(source, options.background, report);
  const { path, bytes } = source;
  const kind = pictureKind(bytes);
  const named = extname(path).slice(1).toUpperCase().replace('JPG', 'JPEG');
  if (bytes.length === 0) throw problem('empty-file', 'This file is empty.');
  if (kind !== 'PNG' && kind !== 'JPEG') {
    refusePicture(bytes, path);
    const message = `This is not a ${named}, though its name says so. Save the chart again as PNG or, if it is an SVG, end its name in .svg.`;
    throw problem('invalid-picture', message);
  }
  if (kind !== named) {
    const message = `This is a ${kind}, though its name says ${named}, and it was read as one. Rename it.`;
    report({ severity: 'warning', code: 'misnamed-picture', message });
  }
  const decoder =
    kind === 'PNG' ? (await import('./png')).decodePng : (await import('./jpeg')).decodeJpeg;
  const pixels = decoder(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), report);
  return { pixels, scale: 1, image: { type: `image/${kind.toLowerCase()}`, bytes } };
}

/** A chart palette for the series and for each ramp. A picture that shows no chart gives none. */
export async function readPicture(
  source: Source | BinarySource,
  context: PluginContext,
): Promise<TokenSet> {
  const { background: asked } = context.options;
  if (asked !== undefined && !parseColour(asked))
    throw problem(
      'invalid-option',
      `The background "${asked}" is not a colour, and a picture has no tokens. Use hex, as in '#141414'.`,
    );
  const { pixels, scale, image, ...rest } = await draw(source, context);
  const found = findChartColours(pixels, { background: asked });
  const message = rest.missing ?? (found.reason && `No chart was found here. ${found.reason}`);
  if (message) context.report({ severity: 'warning', code: 'unread-picture', message });
  const picture: Picture = {
    ...found,
    ...rest,
    palettes: found.palettes.map((palette) => ({
      ...palette,
      places: palette.places.map(({ x, y }) => ({
        x: Math.floor(x / scale),
        y: Math.floor(y / scale),
      })),
    })),
    width: Math.round(pixels.width / scale),
    height: Math.round(pixels.height / scale),
    url: `data:${image.type};base64,${Buffer.from(image.bytes).toString('base64')}`,
  };
  const name = titleOf(source.path);
  const groups = found.palettes.map(({ type, colours }) => ({
    name: type === 'categorical' ? 'series' : 'ramp',
    type,
    swatches: colours.map((colour) => ({ name: '', colour })),
  }));
  const { tokens = [], palettes = [] } = groups.length > 0 ? toSwatchSet(name, groups) : {};
  const { page: background } = found;
  return {
    metadata: { name },
    modes: ['light'],
    tokens,
    palettes: palettes.map((palette, i) => {
      const { marks } = found.palettes[i]!;
      return { ...palette, background, ...(marks && { marks }) };
    }),
    backgrounds: { light: background },
    extensions: { picture },
  };
}
