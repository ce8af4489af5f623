import type { DefaultTheme } from 'vitepress';

// VitePress sends these functions to the browser as text, so each must stand alone.

/** The words of a page or a query, in one spelling. */
function tokenize(text: string): string[] {
  return text
    .toLowerCase()
    .replaceAll('color', 'colour')
    .replaceAll('gray', 'grey')
    .replaceAll('diverging', 'divergent')
    .replace(/colour[\s-]*(blind(ness)?|vision deficienc(y|ies))|\bcvd\b/g, 'colourblind')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** Pages that teach come before lists of signatures. */
function boostDocument(id: string): number {
  if (id.includes('/guides/')) return 1.5;
  return id.includes('/api/') ? 0.5 : 1;
}

export const search: DefaultTheme.Config['search'] = {
  provider: 'local',
  options: { miniSearch: { options: { tokenize }, searchOptions: { boostDocument } } },
};
