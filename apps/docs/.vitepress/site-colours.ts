import { toCss } from '@huewright/css';
import { createTokenSet, getDefaultCategoricalPalette } from '@huewright/tokens';
import type { Plugin } from 'vitepress';

const ID = 'virtual:tokens.css';

/** The built-in variables, switched by the `dark` class that VitePress sets. */
export const tokensCss: Plugin = {
  name: 'tokens-css',
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  load: (id) => (id === `\0${ID}` ? toCss(createTokenSet(), { darkMode: 'class' }) : undefined),
};

export function favicon(): string {
  const squares = getDefaultCategoricalPalette(4).map(
    (colour, i) =>
      `<rect x="${(i % 2) * 8}" y="${(i >> 1) * 8}" width="7" height="7" fill="${colour}"/>`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 15 15">${squares.join('')}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
