import type { Evaluation } from '../compile/compile';
import { isUsed } from '../compile/strays';
import { idOf, type Section } from '../document/document';
import { quote, type Problems } from '../problems';

/** The last layer that a theme has is its output, so only the layers before it can be unused. */
export function lintUnused(
  { document, evaluators, editorThemes }: Evaluation,
  problems: Problems,
): void {
  const sections: Section[] = [];
  if (editorThemes.length > 0) sections.push('palette', 'vars');
  else if (document.vars.size > 0) sections.push('palette');
  for (const section of sections)
    for (const entry of document[section].values())
      if (!isUsed(entry, evaluators))
        problems.info(
          'unused-variable',
          `${quote(idOf(entry))} is unused. Refer to it or remove it, unless another output needs it.`,
          entry.node,
        );
}
