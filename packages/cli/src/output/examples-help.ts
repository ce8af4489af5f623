type Example = [task: string, args: string];

/** What a bare `huewright` ends with. */
export const FIRST_STEPS: Example[] = [
  ['Check a chart, saved as a PNG, JPEG or SVG', 'check chart.svg'],
  ['Write a mended copy of it', 'fix chart.svg -o mended.svg'],
  ['Make chart colours that start from your own', "generate --brand '#0a52bf'"],
];

/** What each command's `--help` ends with. */
export const EXAMPLES: Record<string, Example[]> = {
  build: [
    [
      'Write the built-in palettes to styles/huewright.css and styles/huewright.ts',
      '--format css,ts -o styles',
    ],
    [
      'Print the dark colours of theme.yaml as Sass variables',
      'theme.yaml --format scss --mode dark --dry-run',
    ],
  ],
  check: [
    ['Check a chart, saved as a PNG, JPEG or SVG', 'chart.svg'],
    ['See why red and green fail for colour-blind readers (exits 1)', "'#ff0000,#00aa00'"],
    ['Measure the contrast pairs and chart palettes of theme.yaml, in every mode', 'theme.yaml'],
    [
      'Accept the failures of today, so that --ci fails only on new ones',
      'theme.yaml --baseline known.json --update-baseline',
    ],
  ],
  fix: [
    [
      'Keep the red, and move the others until every reader can tell them apart',
      "'#d62728,#2ca02c,#0a52bf' --locked 1",
    ],
    ['Move the built-in colours to a cream page', "categorical --background '#fff1e5'"],
  ],
  validate: [['List the problems of theme.yaml, or print "theme.yaml: valid"', 'theme.yaml']],
  list: [['List the palettes that have colours for a dark page', '--variant dark']],
  show: [['Print the eight categorical colours, light and dark side by side', 'categorical']],
  generate: [
    [
      'Print five chart colours and two ramps that start from a blue',
      "--brand '#0a52bf' --count 5",
    ],
    [
      'Write them to brand.css, and to brand.resolver.json to build from later',
      "--brand '#0a52bf' --count 5 --format css,dtcg",
    ],
  ],
  preview: [
    [
      'Draw three colours as sample charts, in colours.preview.html',
      "--colours '#0a52bf,#d6451b,#1b9e77'",
    ],
  ],
  init: [['Write harbour.yaml, a small theme to edit', 'harbour --name Harbour']],
  import: [['Print the VS Code theme night.json as a theme file', 'night.json --dry-run']],
  resolve: [
    [
      "Show each step from the link colour's definition to its hex value",
      'theme.yaml --color link',
    ],
  ],
  proof: [['Print theme.yaml with all that it imports, as one document', 'theme.yaml']],
  lint: [
    ['Look for unused and repeated values, and exit 1 for a warning too', 'theme.yaml --strict'],
  ],
};

export function examplesHelp(examples: readonly Example[], command?: string): string {
  const start = command ? `huewright ${command}` : 'huewright';
  const shown = examples.map(([task, args]) => `  ${task}:\n    ${start} ${args}`);
  return `\n${shown.length > 1 ? 'Examples' : 'Example'}:\n${shown.join('\n\n')}`;
}
