import { parseCssColour, VISIONS } from '@huewright/colour';
import {
  backgroundOf,
  ownBackgroundOf,
  resolvePalettes,
  targetsOf,
  type TokenSet,
} from '@huewright/tokens';
import { auditPalette } from '../audit/audit-palette';
import { checkAuditLimit } from '../limits';
import { at } from '../lists';
import { markup, type Markup } from './markup';
import { panel } from './panel';
import { sheet } from './sheet';

type Palette = ReturnType<typeof resolvePalettes>[number];

function panelOrReason(set: TokenSet, palette: Palette, mode: string): Markup {
  const { colours, type } = palette;
  const background = ownBackgroundOf(set, palette) ?? backgroundOf(set, mode);
  const unfixed = [...colours, background].find((colour) => !parseCssColour(colour));
  if (unfixed !== undefined)
    return markup`<p>Not drawn in ${mode}: ${unfixed} is not a fixed colour.</p>`;
  if (colours.length < (type === 'categorical' ? 1 : 2))
    return markup`<p>Not drawn in ${mode}: it has too few colours.</p>`;
  return panel(mode, auditPalette(colours, { type, background, ...targetsOf(palette) }));
}

function sections(set: TokenSet): Markup[] {
  const byMode = set.modes.map((mode) => ({
    mode,
    palettes: resolvePalettes(set, mode),
  }));
  return set.palettes.map(
    ({ name, slug, description }, i) => markup`<section>
<h2>${name ?? slug}</h2>${description && markup`<p>${description}</p>`}
<div class="modes">${byMode.map(({ mode, palettes }) => panelOrReason(set, at(palettes, i), mode))}</div>
</section>
`,
  );
}

/** One HTML page of a set's chart palettes: sample charts, simulations and the audit, with no script. */
export function toPreviewHtml(set: TokenSet): string {
  for (const { tokens, type, slug } of set.palettes) checkAuditLimit(tokens, type, slug);
  const { name, description } = set.metadata;
  const choices = VISIONS.map(
    (vision) =>
      markup`<label><input type="radio" name="vision" value="${vision}"${vision === 'normal' && ' checked'}> ${vision}</label>`,
  );
  return sheet({
    title: `${name}: palette preview`,
    header: markup`<h1>${name}</h1>${description && markup`<p>${description}</p>`}
<p>The data is made up. Distances are CIEDE2000, in the worst of seven views: normal vision, and protanopia, deuteranopia and tritanopia under both Brettel's model and Machado's.</p>`,
    main: markup`<fieldset><legend>See the charts with</legend>${choices}</fieldset>
${set.palettes.length > 0 ? sections(set) : markup`<p>This set has no chart palettes.</p>`}`,
  });
}
