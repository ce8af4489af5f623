import { VISIONS, type Vision } from '@huewright/colour';
import type { Audit } from '../audit/types';
import { markup, type Markup } from './markup';
import { panel } from './panel';
import { sheet } from './sheet';

export interface PictureToPreview {
  name: string;
  /** A `data:` URL. */
  url: string;
  width: number;
  height: number;
  page: string;
  /** Each palette that was measured, and where its colours are. */
  palettes: { audit: Audit; places: { x: number; y: number }[] }[];
  /** What was not measured. */
  notes: string[];
}

/** Rings the two colours that are most alike, in the view in which they are. */
function rings({ palettes, width, height }: PictureToPreview, vision: Vision): Markup[] {
  const radius = Math.max(width, height) / 50;
  return palettes.flatMap(({ audit: { worstPair, failures }, places }) => {
    const isConfused =
      worstPair?.vision === vision && failures.some(({ measure }) => /separation/i.test(measure));
    return (isConfused ? worstPair.indices : [])
      .flatMap((i) => places[i] ?? [])
      .map(
        ({ x, y }) =>
          markup`<circle cx="${x}" cy="${y}" r="${radius}"/><circle cx="${x}" cy="${y}" r="${radius}"/>`,
      );
  });
}

/** @internal One HTML page that shows a picture under each simulation, with its audit and no script. */
export function toPictureHtml(picture: PictureToPreview): string {
  const { name, url, width, height, page, palettes, notes } = picture;
  const views = VISIONS.map((vision) => {
    const marked = rings(picture, vision);
    return markup`<figure><figcaption><b>${vision}</b>${marked.length > 0 && ': the ringed colours are the most alike'}</figcaption>
<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${name}, ${vision}"><use href="#picture"${vision !== 'normal' && markup` filter="url(#${vision})"`}/>${marked}</svg></figure>`;
  });
  return sheet({
    title: `${name}: picture preview`,
    header: markup`<h1>${name}</h1>${notes.map((note) => markup`<p>${note}</p>`)}`,
    defs: markup`<defs><g id="picture"><rect width="${width}" height="${height}" fill="${page}"/><image width="${width}" height="${height}" href="${url}"/></g></defs>`,
    main: markup`<div class="modes views">${views}</div>
<div class="modes">${palettes.map(({ audit }) => panel(`${audit.type} colours`, audit, false))}</div>
`,
  });
}
