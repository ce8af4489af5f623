const FENCE = /^( *)(`{3,})(.*)\n([^]*?)^\1\2 *$/gm;

/** A page's code fences: "```ts browser [chart.ts]" has a language, a flag and a title. */
export function readFences(markdown) {
  return [...markdown.matchAll(FENCE)].map(({ 1: indent, 3: info, 4: body, index }) => {
    const [language = '', ...flags] = info
      .replace(/\[.*]|\{.*}/g, '')
      .trim()
      .split(/\s+/);
    return {
      language,
      flags,
      title: /\[(.+)]/.exec(info)?.[1],
      code: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
      line: markdown.slice(0, index).split('\n').length,
    };
  });
}

/** The pictures that a guide makes, each with its file's name in public/guides. */
export const readPictures = (markdown) =>
  [...markdown.matchAll(/!\[[^\]]*]\(\.\.\/public\/guides\/([^)]+)\)/g)].map(
    ({ 1: picture, index }) => ({
      picture,
      line: markdown.slice(0, index).split('\n').length,
    }),
  );
