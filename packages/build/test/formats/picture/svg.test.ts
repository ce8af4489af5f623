import { scratch } from '#support/scratch';
import { findWrittenColours, replaceColours } from '#packages/picture/src/svg/written-colours';
import { toHex } from '@huewright/colour';
import { mendSvg } from '@huewright/picture';
import fc from 'fast-check';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { check, compile, mendSvgFile } from '../../../src';
import { drawSvg } from '../../../src/formats/picture/svg/draw';
import { encodePng, pixelAt } from './encode';

const bar = (i, attributes) =>
  `<rect x="${30 + 70 * i}" y="${30 + 20 * i}" width="50" height="${140 - 20 * i}" ${attributes}/>`;
const chart = (bars, more = '', root = 'width="300" height="200"') =>
  `<svg ${root}>${bars.map((attributes, i) => bar(i, attributes)).join('\n')}${more}</svg>`;
const filled = (...colours) => colours.map((colour) => `fill="${colour}"`);
const [RED, GREEN, BLUE] = ['#d62728', '#2ca02c', '#0a52bf'];

async function checked(text, config = {}, options = {}) {
  const result = await check(
    { cwd: scratch({ 'a.svg': text }), inputs: ['a.svg'], ...config },
    options,
  );
  const { charts = [] } = result.reports[0] ?? {};
  const colours = charts.flatMap(({ audit }) => audit?.colours ?? []).sort();
  return {
    ...result,
    charts,
    colours,
    said: result.diagnostics.map(({ message }) => message).join('\n'),
  };
}

test('a chart is graded, with its page and a place inside each mark', async () => {
  const { ok, grade, charts, colours, reports } = await checked(chart(filled(RED, GREEN)));
  expect([ok, grade, colours, reports[0].pairs]).toEqual([false, 'poor', [GREEN, RED], []]);
  const [{ audit, picture }] = charts;
  expect(picture).toMatchObject({ width: 300, height: 200, assumedPage: true });
  const { x } = picture.places[audit.colours.indexOf(GREEN)];
  expect(x >= 100 && x < 150).toBe(true);
});

test('fair passes unless strict, and the page, marks and type can be given', async () => {
  const text = chart(filled('#f2c14e', BLUE));
  expect(await checked(text)).toMatchObject({ ok: true, grade: 'good' });
  expect(await checked(text, {}, { marks: 'lines' })).toMatchObject({ ok: true, grade: 'fair' });
  expect((await checked(text, {}, { marks: 'lines', strict: true })).ok).toBe(false);
  expect((await checked(text, {}, { type: 'sequential' })).charts[0].audit.type).toBe('sequential');
  expect((await checked(text, { background: '#141414' })).charts[0].audit.background).toBe(
    '#141414',
  );
  expect((await checked(text, { background: 'bg-primary' })).said).toMatch(/not a colour/);
});

test.each([
  ['fill="var(--brand)"', /--brand/],
  ['fill="var(--hw-categorial-1)"', /--hw-categorial-1/],
  ['class="bar"', /class="bar"/],
  ['fill="undefined"', /fill="undefined"/],
  ['fill="contrast-color(red)"', /contrast-color/],
  ['fill="url(#elsewhere)"', /#elsewhere/],
  ['fill="url(paints.svg#a)"', /paints\.svg/],
  ['fill="currentColor" color="var(--ink)"', /--ink/],
])('a mark with %s is named, and is neither black nor a pass', async (attributes, name) => {
  const { ok, grade, colours, said } = await checked(chart([...filled(BLUE, BLUE), attributes]));
  expect([ok, grade, colours]).toEqual([false, undefined, [BLUE]]);
  expect(said).toMatch(name);
});

test('an unknown colour that paints only text is a warning alone', async () => {
  const { ok, said } = await checked(
    chart(
      filled(BLUE, BLUE),
      '<text y="20" fill="var(--ink)">a</text><path class="grid" d="M0 9h99"/>',
    ),
  );
  expect([ok, said]).toEqual([true, expect.stringContaining('--ink')]);
});

test.each([
  ['<foreignObject><div>a&nbsp;<br></div></foreignObject>', /foreignObject/],
  ['<style>@container (width > 9em) { rect { fill: red } }</style>', /@container/],
  ['<set attributeName="fill" to="red"/>', /animation of fill/],
])('%s is named in a warning', async (more, name) => {
  const { colours, said } = await checked(chart(filled(BLUE, BLUE), more));
  expect([colours, said]).toEqual([[BLUE], expect.stringMatching(name)]);
});

test.each([
  '<foreignObject><canvas/></foreignObject>',
  '<foreignObject><div style="background: red"/></foreignObject>',
  '<style>@import "chart.css";</style>',
  '<style>@container (width > 9em) { rect { fill: red } }</style>',
  '<style>@keyframes a { to { fill: red } }</style>',
  '<circle r="9" fill="red" style="opacity:0;animation:in 1s forwards"/>',
  '<circle r="0" fill="red"><animate attributeName="r" to="9" fill="freeze"/></circle>',
  '<circle r="9" fill="red" style="opacity:calc(1 / 2)"/>',
  '<g transform="scale(2)"><path d="M0 0h9" stroke="red" vector-effect="non-scaling-stroke"/></g>',
  '<style>*{stroke-linejoin:round}</style><circle class="dot" r="30"/>',
])('a chart with %s, which may change its marks, is no pass', async (more) => {
  const { ok, grade } = await checked(chart(filled(BLUE, BLUE), more));
  expect([ok, grade]).toEqual([false, undefined]);
});

test.each([
  '<style>@import url(fonts/inter.css);</style>',
  '<style>rect{animation:a 1s both} @keyframes a { 0% { opacity: 0 } }</style>',
  '<foreignObject requiredExtensions="http://ns.adobe.com/AdobeIllustrator/10.0/"><i:pgfRef/></foreignObject>',
  `<marker id="m" overflow="visible"><circle r="9" fill="context-stroke"/></marker><path d="M260 30v99" stroke="${BLUE}" stroke-width="2" marker-end="url(#m)"/>`,
])('a chart with %s, which adds no colour, passes with no warning', async (more) => {
  const { ok, colours, said } = await checked(chart(filled(BLUE, BLUE), more));
  expect([ok, colours, said]).toEqual([true, [BLUE], '']);
});

test('a link is followed whatever prefix an XML library gave it', async () => {
  const use = `<defs>${bar(1, 'id="b"')}</defs><use ns1:href="#b" fill="${RED}"/>`;
  expect((await checked(chart(filled(BLUE), use))).colours).toEqual([BLUE, RED]);
});

test('nothing that it links to is fetched, read or run', async () => {
  const asked = [];
  const server = createServer((request, response) => response.end(String(asked.push(request.url))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const site = `http://127.0.0.1:${server.address().port}`;
  const file = join(scratch({ 'red.png': encodePng([[[255, 0, 0]]]) }), 'red.png');
  const links = `<style>@import url(${site}/a.css);</style><script>fetch('${site}/run')</script>
    <image href="${site}/a.png" width="300" height="200"/><image href="${file}" width="300" height="200"/>`;
  const { ok, colours, said } = await checked(chart(filled(BLUE, BLUE), links));
  expect([ok, colours, asked]).toEqual([false, [BLUE], []]);
  expect(said).toMatch(/style sheet[^]*script[^]*a\.png[^]*red\.png/);
  const { image } = await drawSvg({ path: '', text: chart([], links) }, undefined, () => {});
  expect(String(image.bytes)).not.toMatch(/127\.0|red\.png/);
});

test.each([
  '',
  'width="100%"',
  'viewBox="0 0 300 200"',
  'width="225pt" height="150pt"',
  'style="width: 300px; height: 200px"',
])('a root with <svg %s> shows every mark', async (root) =>
  expect((await checked(chart(filled(RED, BLUE), '', root))).colours).toEqual([BLUE, RED]),
);

test("a doctype's entities give styles, and a prefix may stand for the namespace", async () => {
  const text = chart(['style="&st0;"', `fill="${RED}"`]).replace(/<\/?/g, '$&s:');
  const { colours } = await checked(`<!DOCTYPE svg [<!ENTITY st0 "fill:${BLUE};">]>${text}`);
  expect(colours).toEqual([BLUE, RED]);
});

test("a user's own reader of SVG comes first", async () => {
  const set = { metadata: { name: 'Own' }, modes: ['light'], tokens: [], palettes: [] };
  const { reports } = await checked(chart([]), { plugins: [{ name: 'own', read: () => set }] });
  expect(reports[0].name).toBe('Own');
});

test('a use that leads back to itself ends', async () => {
  const text = chart(
    filled(BLUE, BLUE),
    '<g id="a"><use href="#a"/><use href="#b"/></g><use id="b" href="#a"/>',
  );
  const { pixels } = await drawSvg({ path: '', text }, undefined, () => {});
  expect(pixelAt(pixels, 100, 200)).toEqual([10, 82, 191, 255]);
});

test('a picture with no chart is not measured, also beside one that passes, and builds nothing', async () => {
  const cwd = scratch({ 'a.svg': chart(filled(BLUE, BLUE)), 'b.svg': chart([]) });
  const { ok, grade, reports } = await check({ cwd, inputs: ['a.svg', 'b.svg'] });
  expect([ok, grade, reports.map((report) => report.grade)]).toEqual([
    false,
    undefined,
    ['good', undefined],
  ]);
  const { diagnostics } = await check({ cwd, inputs: ['b.svg'], ci: true });
  expect(diagnostics).toMatchObject([{ severity: 'error', code: 'unread-picture' }]);
  expect((await compile({ cwd, inputs: ['b.svg'] })).ok).toBe(false);
  expect((await check({ cwd, inputs: [{ merge: ['a.svg', 'b.svg'] }] })).ok).toBe(false);
});

const mend = (contents, options = {}) =>
  mendSvgFile(join(scratch({ 'a.svg': contents }), 'a.svg'), options);
const withoutColours = (text) => text.replace(/#[\da-f]{6}|(?<=rgba?\()\d+[, ]+\d+[, ]+\d+/gi, '');

test.each([
  ['attributes', chart([`fill='${RED.toUpperCase()}'`, 'style="fill : rgb(44,160,44)"'])],
  [
    'classes',
    chart(
      ['class="a"', 'class="b"'],
      `<style>.a{fill:${RED}} .b{fill:${GREEN}} .b:hover{stroke:${GREEN}}</style>`,
    ),
  ],
  [
    'variables',
    chart(['fill="var(--a)"', `fill="var(--b, ${GREEN})"`], `<style>svg{--a:${RED}}</style>`),
  ],
  [
    'entities',
    `<!DOCTYPE svg [<!ENTITY a "fill:${RED};"><!ENTITY b "stroke:none;"><!ENTITY c '${GREEN}'>]>` +
      chart(['style="&a;&b;"', 'class="c"'], '<style>.c{fill:&c;}</style>'),
  ],
  ['currentColor', chart([`fill="currentColor" color="${RED}"`, `fill="${GREEN}"`])],
  [
    'a gradient',
    chart(
      [`fill="${RED}"`, 'fill="url(#g)"'],
      `<linearGradient id="g"><stop stop-color="${GREEN}"/></linearGradient>`,
    ),
  ],
  ['translucent marks', chart([`fill="${RED}" opacity=".6"`, 'fill="rgba(44, 160, 44, 0.6)"'])],
  [
    'a mix',
    chart(
      [RED, GREEN].map((colour) => `style="--c:${colour}"`),
      '<style>rect{fill:color-mix(in oklab, var(--c) 75%, white)}</style>',
    ),
  ],
])('colours in %s are mended, and nothing else changes', async (_, text) => {
  expect((await checked(text)).grade).not.toBe('good');
  const { bytes, audit, changes } = await mend(text);
  const after = await checked(bytes);
  expect([after.grade, after.colours]).toEqual(['good', audit.colours.toSorted()]);
  expect(withoutColours(String(bytes))).toBe(withoutColours(text));
  for (const { from } of changes) expect(String(bytes).toLowerCase()).not.toContain(from);
});

test.each([
  'green',
  'oklch(0.62 0.18 143)',
  'hsl(120 57% 40% / 90%)',
  'rgb(17.3%, 62.7%, 17.3%)',
  'rgb(var(--rgb))',
  'hsl(var(--hsl))',
])('a colour written as %s is mended', async (colour) => {
  const text = chart(
    filled(RED, colour),
    '<style>svg{--rgb: 60 150 30; --hsl: 110 60% 38%}</style>',
  );
  const { bytes, changes } = await mend(text, {
    locked: [(await checked(text)).charts[0].audit.colours.indexOf(RED)],
  });
  expect([(await checked(bytes)).grade, changes.length]).toEqual(['good', 1]);
});

test('any colour that is replaced reads back as the new one, with its alpha', () => {
  const byte = fc.nat(255);
  const notations = [
    (r, g, b) => toHex(`rgb(${r} ${g} ${b} / 40%)`).toUpperCase(),
    (r, g, b) => `RGBA( ${r},${g},${b}, .4 )`,
    (r, g, b) => `color-mix(in srgb, rgb(${r} ${g} ${b}) 40%, transparent)`,
  ];
  const property = fc.property(
    byte,
    byte,
    byte,
    fc.constantFrom(...notations),
    (r, g, b, spell) => {
      const text = `<g style="stroke:url(#abc);fill:var(--red, ${spell(r, g, b)})" id="#abc"/>`;
      const edits = new Map(findWrittenColours(text).map((use) => [use, '#0a52bf']));
      const after = findWrittenColours(replaceColours(text, edits));
      expect(after.map((use) => [toHex(use.text), use.fallbackOf])).toEqual([
        ['#0a52bf66', '--red'],
      ]);
    },
  );
  fc.assert(property, { seed: 23, numRuns: 50 });
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a file in %s keeps every other byte', async (_, encode) => {
  const others = `\r\n<!-- fill="${RED}" ${GREEN} --><g id="d62728" data-color="${GREEN}"><desc><![CDATA[<a fill="${RED}"/><a fill="${GREEN}"/>]]></desc><title>à ${RED} fill: ${GREEN};</title></g>\r\n`;
  const { bytes, changes } = await mend(encode(chart(filled(RED, GREEN), others)));
  const to = (colour) => changes.find(({ from }) => from === colour)?.to ?? colour;
  expect(changes.length).toBeGreaterThan(0);
  expect(bytes).toEqual(encode(chart(filled(to(RED), to(GREEN)), others)));
});

test('more series than can be good are still brought to fair', async () => {
  const shades = '393b79 5254a3 6b6ecf 9c9ede 637939 8ca252 b5cf6b 8c6d31 bd9e39 843c39 ad494a';
  const bars = shades
    .split(' ')
    .map(
      (hex, i) =>
        `<rect x="${20 + 30 * i}" y="${20 + 5 * i}" width="24" height="80" fill="#${hex}"/>`,
    );
  const { audit, colours, shortfall } = await mend(
    chart([], bars.join(''), 'width="370" height="180"'),
    { marks: 'lines' },
  );
  expect([audit.grade, new Set(colours).size, shortfall]).toEqual([
    'fair',
    11,
    expect.stringMatching(/Fewer colours/),
  ]);
});

test('a colour that is not in the file stays, and the other makes way', async () => {
  const { changes, audit } = await mend(chart(filled('var(--hw-blue)', '#6a6fe0')));
  expect([audit.grade, changes.map(({ from }) => from)]).toEqual(['good', ['#6a6fe0']]);
});

test("a label follows its series, but grey text and axes keep a series' grey", async () => {
  const label = (colour) => `<text fill="${colour}">a</text>`;
  const axis = `${label('#777777')}<path stroke="#777777" d="M0 190h300"/>`;
  const greys = await mend(chart(filled('#777777', '#a0667f'), axis + label('#a0667f')));
  expect(greys.changes).toEqual([{ from: '#a0667f', to: expect.any(String), count: 2 }]);
  expect(greys.notes).toEqual(['Text in #a0667f changed with its series.']);
  expect(String(greys.bytes)).toContain(axis);
});

test('only the series that are given are mended, even from the edge of a mark', async () => {
  const render = async (svg) =>
    (await drawSvg({ path: '', text: svg }, undefined, () => {})).pixels;
  const scale = (await render(chart([]))).width / 300;
  // This red bar covers half of the pixel at its place.
  const edge = `<rect x="${10.5 / scale}" y="10" width="5" height="100" fill="${RED}"/>`;
  const text = chart(filled(RED, GREEN, BLUE), edge);
  const places = [
    { x: 10, y: Math.floor(50 * scale) },
    { x: Math.floor(120 * scale), y: Math.floor(100 * scale) },
  ];
  const series = { type: 'categorical', marks: 'fills', colours: [RED, GREEN], places };
  const { svg, colours, audit } = await mendSvg(text, render, { series, locked: [0] });
  expect([audit.grade, audit.colours, colours[0]]).toEqual(['good', colours, RED]);
  expect(svg).toBe(text.replace(GREEN, colours[1]));
});
