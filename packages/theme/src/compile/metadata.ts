import { didYouMean } from '@huewright/diagnostics';
import type { TokenSetMetadata } from '@huewright/tokens';
import { configValues } from '../document/config';
import { textOf, type ThemeDocument } from '../document/document';
import { schemeOf } from '../document/modes';
import { fillText, lookUpIn } from '../expression/references';
import { stemOf } from '../options';
import { quote, type Problems } from '../problems';

export const METADATA_KEYS = ['description', 'author', 'licence', 'homepage', 'version'] as const;

export function readMetadata(document: ThemeDocument, problems: Problems): TokenSetMetadata {
  const { config, source } = document;
  const type = config.get('type');
  if (type && !schemeOf(document)) {
    const advice = didYouMean(textOf(type)!, ['light', 'dark']) || ' Use "light" or "dark".';
    problems.warning('unknown-type', `${quote(textOf(type))} is no type of theme.${advice}`, type);
  }

  const values = configValues(config);
  values.delete('name');
  const name = textOf(config.get('name'));
  const metadata: TokenSetMetadata = {
    name: name === undefined ? stemOf(source) : fillText(name, lookUpIn(values)),
  };
  for (const key of METADATA_KEYS) {
    const text = values.get(key) ?? (key === 'licence' ? values.get('license') : undefined);
    if (text !== undefined) metadata[key] = text;
  }
  return metadata;
}
