import { format } from 'prettier';

export interface Sample {
  /** JavaScript, with `$count` where the drawing reads `choice.count`. */
  script: string;
  /** The file in data/ behind each name that the script's `getData` gives. */
  datasets: Record<string, string>;
}

const DATA_IMPORT = /^import { data(?: as (\w+))? } from '\.\.\/\.\.\/data\/(.+)';$/gm;
const PACKAGE_IMPORT = /^import [^;]+ from '([^.'][^']*)';$/gm;
const BODY = /^export function draw.+\n([^]+)}\n$/m;

/** A drawing as a script that needs nothing of this site, narrow enough to stand beside its chart. */
export async function toSample(drawing: string, credit: string): Promise<Sample> {
  const source = drawing.replaceAll("'@huewright/", "'huewright/");
  const imports = [...source.matchAll(PACKAGE_IMPORT)];
  const packages = new Set(
    imports.map(([, path = '']) => path.replace(/^huewright.+/, 'huewright')),
  );
  const datasets = Object.fromEntries(
    [...source.matchAll(DATA_IMPORT)].map(([, name = 'data', file = '']) => [name, file]),
  );
  const script = `// npm install ${[...packages].join(' ')}
    ${imports.map(([line]) => line).join('\n')}

    const { ${Object.keys(datasets).join(', ')} } = getData();
    const root = document.createElement('div');
    document.body.append(root);
    document.documentElement.style.colorScheme = choice.mode;

    ${BODY.exec(source)?.[1]}

    // ${credit}
    function getData() {
      // “Copy code” puts the data here.
    }`;
  const style = { singleQuote: true, printWidth: 72, objectWrap: 'collapse' } as const;
  return {
    script: await format(script.replaceAll('choice.', '$'), { parser: 'babel', ...style }),
    datasets,
  };
}
