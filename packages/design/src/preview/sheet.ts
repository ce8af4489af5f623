import { visionFilter, VISIONS, type Vision } from '@huewright/colour';
import { markup, type Markup } from './markup';
import { STYLES } from './styles';

interface Parts {
  title: string;
  header: Markup;
  main: Markup;
  /** SVG for the page to refer to, beside a filter for each vision. */
  defs?: Markup;
}

const filter = (vision: Vision): Markup =>
  markup`<filter id="${vision}">${{ markup: visionFilter(vision) }}</filter>`;

/** The page that a preview stands in. */
export function sheet({ title, header, main, defs }: Parts): string {
  const simulated = VISIONS.filter((vision) => vision !== 'normal');
  const rules = simulated.map(
    (vision) => `body:has([value=${vision}]:checked) .charts { filter: url(#${vision}) }\n`,
  );
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${{ markup: STYLES + rules.join('') }}</style>
</head>
<body>
<svg width="0" height="0" aria-hidden="true">${simulated.map(filter)}${defs}</svg>
<header>
${header}
</header>
<main>
${main}</main>
</body>
</html>
`.markup;
}
