import type { Source } from '@huewright/diagnostics';
import type { Plugin } from '../../plugins/plugin';
import { options } from './options';

const SECTION = /"(?:settings|styles)"\s*:\s*\{/;
const VERSION_OR_SLUG = /"version"\s*:\s*\d|"slug"\s*:/;

/** A quick test, so that other JSON is not parsed twice. The reader has the last word. */
const mayBeThemeJson = ({ path, text }: Source): boolean =>
  /\.json$/i.test(path) && SECTION.test(text) && VERSION_OR_SLUG.test(text);

export const wordpressPlugin: Plugin = {
  name: 'wordpress',
  reads: [{ name: 'a WordPress theme.json', extensions: ['.json'] }],
  writes: {
    wordpress: 'a palette for the WordPress editor',
    'theme-json': "that palette inside a WordPress theme's theme.json",
  },
  options,
  browserColours: true,
  async read(source, { report }) {
    if (!mayBeThemeJson(source)) return undefined;
    return (await import('./read')).readThemeJson(source, report);
  },
  async write(set, context) {
    const { writeList, writeThemeJson } = await import('./write');
    return [
      context.format === 'wordpress' ? writeList(set, context) : writeThemeJson(set, context),
    ];
  },
};
