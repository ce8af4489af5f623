import type { MarkdownRenderer } from 'vitepress';

/** Shows a fence's `[title]` as a file name, and marks the output of a command. */
export function labelFences(md: MarkdownRenderer): void {
  const renderFence = md.renderer.rules.fence!;
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const { info } = tokens[index]!;
    const title = /\[(.+)]/.exec(info)?.[1] ?? (/ output\b/.test(info) ? 'Output' : undefined);
    const html = renderFence(tokens, index, ...rest);
    const container = tokens.slice(0, index).findLast(({ type }) => type.includes('code-group'));
    if (!title || container?.nesting === 1) return html;
    return `<figure class="named-code"><figcaption v-pre>${md.utils.escapeHtml(title)}</figcaption>${html}</figure>`;
  };
}

/** Keeps Vue from reading `{{` in a code span as its own. */
export function keepCodeSpans(md: MarkdownRenderer): void {
  const renderSpan = md.renderer.rules.code_inline!;
  md.renderer.rules.code_inline = (tokens, index, ...rest) => {
    if (tokens[index]!.content.includes('{{')) tokens[index]!.attrSet('v-pre', '');
    return renderSpan(tokens, index, ...rest);
  };
}

/** A page names a picture by its place in the repository, so that GitHub shows it too. */
export function servePublicPictures(md: MarkdownRenderer): void {
  md.core.ruler.push('public-pictures', ({ tokens }) => {
    const inline = tokens.flatMap(({ children }) => children ?? []);
    for (const image of inline.filter(({ type }) => type === 'image'))
      image.attrSet('src', (image.attrGet('src') ?? '').replace(/^\.\.\/public\//, '/'));
  });
}
