import type { Choice } from '../charts/choice';

const modules = import.meta.glob(['../data/*.ts', '!../data/read-dataset.ts'], { import: 'data' });

const literal = (value: unknown): string =>
  JSON.stringify(value).replaceAll('"', "'").replaceAll(',', ', ');

/** Puts the reader's choices into a sample's HTML, and marks them. */
export const withChoice = (html: string, choice: Choice): string =>
  html.replace(
    new RegExp(`\\$(${Object.keys(choice).join('|')})\\b`, 'g'),
    (_, key: keyof Choice) => `<mark>${literal(choice[key])}</mark>`,
  );

/** Loads a sample's data, by the names that the sample gives it. */
export async function loadDatasets(files: Record<string, string>): Promise<Map<string, unknown>> {
  const datasets = new Map<string, unknown>();
  for (const [name, file] of Object.entries(files))
    datasets.set(name, await modules[`../data/${file}.ts`]?.());
  return datasets;
}

/** Ends a sample with its data, in place of the comment that stands for it on the page. */
export function withData(code: string, datasets: Map<string, unknown>): string {
  const members = [...datasets].map(([name, data]) => `    ${name}: ${JSON.stringify(data)},\n`);
  return code.replace(/\/\/ “Copy code”.*/, () => `return {\n${members.join('')}  };`);
}
