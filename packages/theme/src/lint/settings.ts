import { didYouMean } from '@huewright/diagnostics';
import type { Settings } from '../compile/rules';
import { COLOUR_KEYWORDS, COLOUR_SETTINGS, STYLE_FLAGS } from '../editor-terms';
import { quote, type Problems } from '../problems';
import type { Node, Place } from '../syntax/node';

/** The settings of a rule or a semantic selector, as written and as evaluated. */
export interface SettingsUnderLint {
  /** What messages call their owner. */
  label: string;
  place: Place;
  nodes: Map<string, Node>;
  values: Settings;
  known: string[];
}

function lintFontStyle(value: unknown, place: Place, problems: Problems): void {
  for (const word of String(value).split(' ')) {
    if (!word || word.includes('$') || STYLE_FLAGS.includes(word)) continue;
    const advice =
      didYouMean(word, STYLE_FLAGS) ||
      ` Use ${STYLE_FLAGS.join(', ')} with spaces between them, or "" for none.`;
    problems.warning(
      'invalid-font-style',
      `${quote(word)} is no fontStyle, and VS Code ignores it.${advice}`,
      place,
    );
  }
}

export function lintSettings(
  { label, place, nodes, values, known }: SettingsUnderLint,
  problems: Problems,
): void {
  if (nodes.size === 0)
    problems.info(
      'empty-settings',
      `The settings of ${label} are empty. Add some, or remove it.`,
      place,
    );
  for (const [name, node] of nodes) {
    const value = values[name];
    if (!known.includes(name)) {
      const advice = didYouMean(name, known) || ` The settings are ${known.join(', ')}.`;
      problems.info(
        'unknown-setting',
        `${quote(name)} is an unknown setting, and VS Code ignores it.${advice}`,
        node,
      );
    } else if (name === 'fontStyle') lintFontStyle(value, node, problems);
    else if (COLOUR_SETTINGS.includes(name) && COLOUR_KEYWORDS.includes(String(value)))
      problems.warning(
        'invalid-colour',
        `${quote(value)} is not a colour, and VS Code ignores it. Remove the setting.`,
        node,
      );
    else if (STYLE_FLAGS.includes(name) && typeof value !== 'boolean')
      problems.warning(
        'invalid-font-style',
        `"${name}" must be true or false, not ${quote(value)}.`,
        node,
      );
  }
}
