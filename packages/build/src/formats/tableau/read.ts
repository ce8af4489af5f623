import {
  didYouMean,
  DiagnosticError,
  locate,
  locateLine,
  type Diagnostic,
  type Report,
  type Source,
} from '@huewright/diagnostics';
import { PALETTE_TYPES, type TokenSet } from '@huewright/tokens';
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { notAColour, readColourText } from '../shared/colour-text';
import { titleOf, toSwatchSet, type SwatchGroup } from '../shared/swatches/swatch-set';
import { TABLEAU_TYPES } from './types';

const elementsIn = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child) => child instanceof XmlElement);

function parse(source: Source): XmlElement[] {
  // Tableau reads a file that has space before its declaration, though XML does not allow it.
  const text = source.text.replace(/^\s+<\?xml[^>]*>/, (start) => start.replace(/\S/g, ' '));
  try {
    const { root } = parseXml(text, { includeOffsets: true });
    return root ? [root] : [];
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+[^]*/, '');
    const fix = /[“”‘’]/.test(error.excerpt) ? ' Use straight quotes, not curly ones.' : '';
    const message = `This is not well-formed XML. ${reason}.${fix}`;
    const place = locateLine(source, error.line, error.column);
    throw new DiagnosticError([{ severity: 'error', code: 'invalid-tps', message, ...place }]);
  }
}

/** Wherever they stand, since people pass round the inner part of the file too. */
function findPalettes(roots: XmlElement[]): XmlElement[] {
  const found: XmlElement[] = [];
  const waiting = [...roots];
  for (let element = waiting.pop(); element; element = waiting.pop()) {
    if (element.name === 'color-palette') found.push(element);
    else elementsIn(element).forEach((child) => waiting.push(child));
  }
  return found.sort((a, b) => a.start - b.start);
}

export function readTableau(source: Source, report: Report): TokenSet {
  const broken: Diagnostic[] = [];
  const warn = (code: string, message: string, { start }: XmlElement): void =>
    report({ severity: 'warning', code, message, ...locate(source, start) });

  /** A palette with a gap would put its later colours on the wrong values, so it goes as a whole. */
  function readSwatches(palette: XmlElement, name: string): SwatchGroup['swatches'] {
    const colours = elementsIn(palette).flatMap((element) => {
      if (element.name !== 'color') {
        warn(
          'unknown-key',
          `<${element.name}> is left out: a palette holds only <color>.`,
          element,
        );
        return [];
      }
      const text = element.text.trim();
      const colour = readColourText(text);
      if (colour) return colour;
      const message = `${notAColour(text)} The palette "${name}" is left out.`;
      const place = locate(source, element.start);
      broken.push({ severity: 'error', code: 'invalid-colour', message, ...place });
      return undefined;
    });
    const isWhole = colours.every((colour) => colour !== undefined);
    return isWhole ? colours.map((colour) => ({ name: '', colour })) : [];
  }

  const groups = findPalettes(parse(source)).map((element): SwatchGroup => {
    const { name = '', type: written = TABLEAU_TYPES.categorical } = element.attributes;
    const type = PALETTE_TYPES.find((known) => TABLEAU_TYPES[known] === written);
    if (!type) {
      const fix = didYouMean(written, Object.values(TABLEAU_TYPES));
      warn(
        'unknown-type',
        `"${written}" is no type of palette, so it is read as "regular".${fix}`,
        element,
      );
    }
    return { name, type: type ?? 'categorical', swatches: readSwatches(element, name) };
  });
  const isAnyLeft = groups.some(({ swatches }) => swatches.length > 0);
  if (broken.length > 0 && !isAnyLeft) throw new DiagnosticError(broken);
  for (const problem of broken) report({ ...problem, severity: 'warning' });
  return toSwatchSet(titleOf(source.path), groups);
}
