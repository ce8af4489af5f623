import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseCssColour, readColourList, toHex } from '../src';
import { hex } from './arbitraries';

const THREE = ['#264653', '#e76f51', '#2a9d8f'];
const NAMES = ['Navy', 'Coral', 'Teal'];

function read(text) {
  const { colours, problems } = readColourList(text);
  const messages = (wanted) => problems.filter((p) => p.severity === wanted).map((p) => p.message);
  return {
    colours: colours.map(({ colour }) => toHex(colour)),
    names: colours.map(({ name }) => name),
    errors: messages('error'),
    warnings: messages('warning'),
  };
}

describe('a list without names', () => {
  it.each([
    '#264653,#e76f51,#2a9d8f',
    '\ufeff264653\r\nE76F51\r\n\r\n2a9d8f\r\n',
    '264653\te76f51\t2a9d8f',
    "'#264653 #e76f51 #2a9d8f'",
    '“#264653”, “#e76f51”, “#2a9d8f”',
    'rgb(38, 70, 83); rgb(231 111 81) #2a9d8f',
    '#264653, #e76f51,\n#2a9d8f',
    '- #264653\n- #e76f51\n- #2a9d8f',
    '1. #264653\n2. #e76f51\n3. #2a9d8f',
    '1) #264653\n2) #e76f51\n3) #2a9d8f',
    '100,264653\n200,e76f51\n300,2a9d8f',
    'Hex\n#264653\n#e76f51\n#2a9d8f',
    'Our brand colours\n#264653, #e76f51, #2a9d8f',
    'Colours: #264653, #e76f51, #2a9d8f',
    '#264653\trgb(38, 70, 83)\n#e76f51\trgb(231, 111, 81)\n#2a9d8f\trgb(42, 157, 143)',
    '38 70 83\n231 111 81\n42 157 143',
    '038 070 083\n231 111 081\n042 157 143',
    '38,70,83; 231,111,81; 42,157,143',
    '38,70,83 231,111,81 42,157,143',
    '#264653\n231, 111, 81\n#2a9d8f',
    'Red\tGreen\tBlue\n38\t70\t83\n231\t111\t81\n42\t157\t143',
    'B,G,R\n83,70,38\n81,111,231\n143,157,42',
    '1 38 70 83\n2 231 111 81\n3 42 157 143',
    '0,149;0,275;0,325\n0,906;0,435;0,318\n0,165;0,616;0,561',
    '[(38, 70, 83), (231, 111, 81), (42, 157, 143)]',
    '[(38, 70, 83, 255), (231, 111, 81, 255), (42, 157, 143, 255)]',
    'array([[0.149, 0.275, 0.325, 1.   ],\n [0.906, 0.435, 0.318, 1.   ],\n [0.165, 0.616, 0.561, 1.   ]])',
    'map = [0.149 0.275 0.325; 0.906 0.435 0.318; 0.165 0.616 0.561];',
    '[{"r": 38, "g": 70, "b": 83}, {"r": 231, "g": 111, "b": 81}, {"r": 42, "g": 157, "b": 143}]',
    'pal <- c("#264653", "#E76F51", "#2A9D8F")',
    'pal<-c(rgb(38, 70, 83, maxColorValue = 255), rgb(231,111,81,max=255), rgb(42/255, 157/255, 143/255))',
    'c(rgb(0.149, 0.275, 0.325), rgb(0.906, 0.435, 0.318), rgb(b = 0.561, 0.165, 0.616))',
    'scale_fill_manual(values = c("#264653", "#E76F51", "#2A9D8F"), labels = c("Red", "Tan", "Bad"))',
    '[1] "#264653" "#E76F51"\n[3] "#2A9D8F"',
    '#> [1] "#264653FF" "#E76F51FF" "#2A9D8FFF"',
    "import seaborn as sns\ncolors = [\n\t'#264653',  # navy\n\t'#e76f51',  # coral\n\t'#2a9d8f',\n]",
    "```ts\nexport const red: readonly string[] = ['#264653', /* tan */ '#e76f51', '#2a9d8f'] as const; // ok\n```",
    '[0x264653, 0xE76F51, 0x2a9d8f]',
    '[Color(0xFF264653), Color(0xFFE76F51), Color(0xFF2A9D8F)]',
    '[[0, "#264653"], [0.5, "#e76f51"], [1, "#2a9d8f"]]',
    '{"name": "Tan", "colors": ["#264653", "#e76f51", "#2a9d8f"]}',
    'colours:\n  - "#264653"\n  - "#e76f51"\n  - "#2a9d8f"',
    '$series: #264653, #e76f51, #2a9d8f !default;',
    'colors("264653e76f512a9d8f")',
    '264653-e76f51-2a9d8f',
    'https://palettes.example/palette/264653-e76f51-2a9d8f?from=share',
    'palettes.example/#%23264653-%23E76F51-%232A9D8F',
  ])('may be written %j', (text) => {
    const names = [undefined, undefined, undefined];
    expect(read(text)).toEqual({ colours: THREE, names, errors: [], warnings: [] });
  });

  it.each([
    ['red, #00f, teal', '#ff0000 #0000ff #008080'],
    ['red #00f green #ff0', '#ff0000 #0000ff #008000 #ffff00'],
    ['Red, Green, Blue', '#ff0000 #008000 #0000ff'],
    ['red\n#00f\ngreen\n#ff0', '#ff0000 #0000ff #008000 #ffff00'],
    ['red green blue\ntan gold plum', '#ff0000 #008000 #0000ff #d2b48c #ffd700 #dda0dd'],
    ['f00 123 fff', '#ff0000 #112233 #ffffff'],
    ['333,666,999', '#333333 #666666 #999999'],
    ['000 fff', '#000000 #ffffff'],
    ['141414', '#141414'],
    ['#f008, transparent', '#ff000088 #00000000'],
    ['230 159 100', '#e69f64'],
    ['1.0 0 0\n0 0 1', '#ff0000 #0000ff'],
    ['R,G,B,A\n255,0,0,0.5', '#ff000080'],
    ['Fruit,Colour\nOrange,gold\nPlum,purple', '#ffd700 #800080'],
    ['Colour,Population\nred,531216\nblue,120000', '#ff0000 #0000ff'],
    ["{'tab:blue': '#1f77b4'}", '#1f77b4'],
    ['{ primary: "navy", accent: "#f00" }', '#000080 #ff0000'],
    ['', ''],
  ])('%j is %s', (text, colours) => {
    const result = read(text);
    expect([result.colours.join(' '), result.errors, result.warnings]).toEqual([colours, [], []]);
  });
});

describe('a list with names', () => {
  it.each([
    'Name\tHex\nNavy\t#264653\nCoral\t#e76f51\nTeal\t#2a9d8f',
    'Navy\t264653\nCoral\te76f51\nTeal\t2a9d8f',
    'Navy #264653\nCoral #e76f51\nTeal #2a9d8f',
    'Navy - #264653, Coral - #e76f51, Teal - #2a9d8f',
    '#264653 Navy\n#e76f51 Coral\n#2a9d8f Teal',
    'Navy (#264653)\nCoral (#e76f51)\nTeal (#2a9d8f)',
    '* **Navy**: #264653\n* **Coral**: #e76f51\n* **Teal**: #2a9d8f',
    'Navy\n#264653\nCoral\n#e76f51\nTeal\n#2a9d8f',
    'Navy\tCoral\tTeal\n#264653\t#e76f51\t#2a9d8f',
    '     Navy     Coral \n"#264653" "#E76F51" \n     Teal \n"#2A9D8F" ',
    '$Navy\n[1] "#264653"\n\n$Coral\n[1] "#E76F51"\n\n$Teal\n[1] "#2A9D8F"',
    '   name     hex\n1  Navy #264653\n2 Coral #e76f51\n3  Teal #2a9d8f',
    '"","name","hex"\n"1","Navy","#264653"\n"2","Coral","#e76f51"\n"3","Teal","#2a9d8f"',
    'Brand palette 2024;;\n\n#;Colour;Code\n100;Navy;264653\n200;Coral;e76f51\n300;Teal;2a9d8f',
    '| Name | Hex |\n| --- | :-- |\n| Navy | `#264653` |\n| Coral | `#e76f51` |\n| Teal | `#2a9d8f` |',
    'Name,R,G,B,Count\nNavy,38,70,83,100\nCoral,231,111,81,200\nTeal,42,157,143,300',
    'Name,RGB\nNavy,"38, 70, 83"\nCoral,"231, 111, 81"\nTeal,"42, 157, 143"',
    'Name\tCMYK\tRGB\nNavy\t54, 16, 0, 67\t38, 70, 83\nCoral\t0, 52, 65, 9\t231, 111, 81\nTeal\t73, 0, 9, 38\t42, 157, 143',
    'Navy\t#264653\t38\t70\t83\nCoral\t#e76f51\t231\t111\t81\nTeal\t#2a9d8f\t42\t157\t143',
    ' 38  70  83\tNavy\n231 111  81\tCoral\n 42 157 143\tTeal',
    'Navy 38 70 83\nCoral 231 111 81\nTeal 42 157 143',
    'c(Navy = "#264653", "Coral" = "#e76f51", `Teal` = "#2a9d8f")',
    "pal = {'Navy': (38, 70, 83), 'Coral': '#e76f51', 'Teal': '2a9d8f'}",
    "[('Navy', '#264653'), ('Coral', '#e76f51'), ('Teal', '#2a9d8f')]",
    '[{"name":"Navy","hex":"264653","rgb":[38,70,83]},{"name":"Coral","hex":"e76f51","rgb":[231,111,81]},{"hex":"2a9d8f","name":"Teal"}]',
    '{"Navy":{"$type":"color","$value":"#264653"},"Coral":{"value":"#e76f51"},"Teal":"#2a9d8f"}',
    '- name: Navy\n  hex: "#264653"\n- name: Coral\n  hex: "#e76f51"\n- name: Teal\n  hex: "#2a9d8f"',
    ':root { --Navy: #264653; --Coral: 231 111 81; --Teal: rgb(42 157 143); }',
    '@media (width > 0) {\n\t#bad, a:hover {\n\t\t--Navy:\t#264653;\n\t\t--Coral:#e76f51 }\n.red { --Teal: #2a9d8f } }',
    '$Navy: #264653;\n$Coral: #e76f51 !default;\n@Teal: #2a9d8f;',
    '$map: (\n  "Navy": #264653,\n  Coral: #e76f51,\n  Teal: #2a9d8f\n);',
    '#264653 = Navy\n#e76f51 = Coral\n#2a9d8f = Teal',
    'Navy 38, 70, 83\nCoral 231, 111, 81\nTeal 42, 157, 143',
    'Name\tHex\tNotes\nNavy\t#264653\tnot red: on white\nCoral\t#e76f51\thttps://x.example/a\nTeal\t#2a9d8f',
    'sep=;\r\nName;Hex\r\nNavy;#264653\r\nCoral;#e76f51\r\nTeal;#2a9d8f',
    'Navy=#264653 Coral=#e76f51 Teal=#2a9d8f',
  ])('may be written %j', (text) => {
    expect(read(text)).toMatchObject({ colours: THREE, names: NAMES, errors: [] });
  });

  it('may have names that look like hex, or hold punctuation', () => {
    const names = ['Facade', 'Bad', 'Robin’s egg', 'Series #1', 'Blue 100', 'Navy Blue', 'A1B'];
    for (const delimiter of ['\t', ',', ' ']) {
      const result = read(names.map((name) => `${name}${delimiter}#264653`).join('\n'));
      expect(result).toMatchObject({ colours: names.map(() => '#264653'), names, errors: [] });
    }
  });

  it.each(['\t', ','])('may have brackets and colons in cells parted by %j', (delimiter) => {
    const names = ['Group A (n=12)', 'From 10:00'];
    const result = read(names.map((name) => `${name}${delimiter}#264653`).join('\n'));
    expect(result).toMatchObject({ names, errors: [] });
  });

  it('gives the place of each colour, and keeps its CSS', () => {
    expect(readColourList('a: oklch(0.7 0.3 150)\r\nb: 2a9d8f').colours).toEqual([
      { colour: 'oklch(0.7 0.3 150)', name: 'a', line: 1, column: 4 },
      { colour: '#2a9d8f', name: 'b', line: 2, column: 4 },
    ]);
  });
});

describe('what is left out or assumed', () => {
  it.each([
    ['navy,#264653\nteal,#2a9d8f', 2, '"navy" and the words like it are read as names'],
    ['Navy\t#264653', 1, 'read as names'],
    ['Navy, #264653', 2, '"Navy" is read as a colour'],
    ['["#264653", // "#e76f51",\n"#2a9d8f"]', 2, 'is a comment'],
    ['--a: #264653; --weight: 600;', 1, '"--weight: 600" is not a plain colour'],
    ['--a: #264653; --z: 100000;', 1, 'is not a plain colour'],
    ['--a: #264653; --b: var(--a);', 1, 'is not a plain colour'],
    ['--a: #264653; --shadow: 0 1px 2px #000;', 1, 'is not a plain colour'],
    ['Farbton,Wert\nMeer,#264653', 1, 'read as a heading'],
    ['Hex,Opacity\n#264653,50%', 1, 'is an opacity'],
    ['[{team: "Navy", shade: "#264653"}, {team: "Army", shade: "#e76f51"}]', 2, 'a detail'],
  ])('in %j is a warning', (text, count, message) => {
    const { colours, errors, warnings } = read(text);
    expect([colours.length, errors]).toEqual([count, []]);
    expect(warnings).toEqual([expect.stringContaining(message)]);
  });

  it('includes the names that R gives to other colours than CSS does', () => {
    const { colours, warnings } = read('c("green", "red", rgb(0, 0, 1))');
    expect([colours, warnings.length]).toEqual([['#00ff00', '#ff0000', '#0000ff'], 1]);
  });
});

describe('what is in doubt', () => {
  it.each([
    ['#12,#fff', '"#12" is not a colour'],
    ['blu\n#f00\n#00f', '"blu" is not a colour'],
    ['red, blu, #00f', '"blu" is not a colour'],
    ['Navy\t#26465\nTeal\t#2a9d8f', '"#26465" is not a colour'],
    ['Navy\t#264653\nCoral\t\nTeal\t#2a9d8f', '"Coral" is a row with no colour'],
    ['Navy #264653\nCoral\nTeal #2a9d8f', '"Coral" is a row with no colour'],
    ['Name,Hex\nNo colour,\nTeal,#2a9d8f', 'is a row with no colour'],
    ['Name,Hex\nTeal,9988\nNavy,264653', 'is a row with no colour'],
    ['dark blue\nlight green', 'is a row with no colour'],
    ['Navy #264653 Coral #e76f51', 'may be a colour or the name of the next'],
    ['Name,Light,Dark\nNavy,#264653,#8ecae6', 'has several colours'],
    ['230 159', 'may be hex, RGB numbers or neither'],
    ['100\n200\n300', 'may be hex, RGB numbers or neither'],
    ['2024', 'may be hex, RGB numbers or neither'],
    ['000 111 222', 'may be hex, RGB numbers or neither'],
    ['0,9 0,6 0,1', 'may be hex, RGB numbers or neither'],
    ['230 159 300', 'outside 0 to 255'],
    ['1 0 0\n0 0 1', 'from 0 to 1 or from 0 to 255'],
    ['230 159 100\n0.5 0.2 0.1', 'Use one scale'],
    ['--primary: 210 40% 98%;', 'Name its space'],
    ['H,S,L\n200,37,24\n12,76,61', 'not plainly red, green and blue'],
    ['Name\tHSL\nNavy\t200, 37, 24', 'not plainly red, green and blue'],
    ['hsl = [(200, 37, 24), (12, 76, 61)]', 'is not RGB'],
    ['54 16 0 67\n0 52 65 9\n73 0 9 38', 'not plainly red, green and blue'],
    ['Name,R,G,B\nNavy,38,,83', 'Navy,38,,83'],
    ['Navy,38,70\nTeal,42,157,143', 'Navy,38,70'],
    [
      '      [,1] [,2] [,3]\nred     38  231   42\ngreen   70  111  157\nblue    83   81  143',
      'not plainly',
    ],
    ['rgb(0.9, 0.6, 0)', 'is #e69900 in R'],
    ['0xFF264653', 'alpha first or last'],
    ['FF0A52BF\nFFE76F51', 'alpha first or last'],
    ['# 264653', 'a colour or a comment'],
    ['tab:blue', 'is not a colour'],
    ['$a: darken(#264653, 10%);', 'has to be worked out'],
    ['rev(c("#264653", "#e76f51"))', 'has to be worked out'],
    ['{"a": "#264653", "b": null}', '"null" is not a colour'],
    ['--a: #264653; --b: ;', 'has no colour'],
    ['Name,Count\nOrange,12\nPlum,30', 'is a row with no colour'],
    ['["#264653", "", "#e76f51"]', 'is not a colour'],
    ['https://palettes.example/p/5f3a9c0b12de45f3a9c0b12d', 'does not end in hex colours'],
    ['['.repeat(5000), 'the limit of 100'],
  ])('in %j is an error', (text, message) => {
    expect(read(text).errors.join('\n')).toContain(message);
  });

  it('about the place of alpha is raised only where every colour starts with FF', () => {
    const codesIn = (text) => readColourList(text).problems.map(({ code }) => code);
    expect(codesIn('#FF0A52BF, #FFE76F51')).toEqual(['colour-assumed']);
    for (const text of ['ff000080 0a52bf80', 'ff0000ff ff8800ff', 'ff000080', 'ff0000 ff8800'])
      expect(codesIn(text), text).toEqual([]);
  });

  it('is reported in full, each problem with its place', () => {
    expect(readColourList('#f00, #00g\r\n  blu').problems).toMatchObject([
      { severity: 'error', code: 'not-a-colour', line: 1, column: 7, length: 4 },
      { severity: 'error', line: 2, column: 3, length: 3 },
    ]);
  });
});

describe('any text', () => {
  it('of named rows gives exactly their colours', () => {
    const name = fc.constantFrom('Navy', 'red', 'Facade', 'bed', '100', '2024', 'Sea green', 'Ace');
    const rows = fc.array(fc.tuple(name, hex), { minLength: 2 });
    fc.assert(
      fc.property(rows, fc.constantFrom('\t', ',', ';', ' ', ': '), (list, between) => {
        const { colours, errors } = read(list.map((row) => row.join(between)).join('\n'));
        expect([colours, errors]).toEqual([list.map(([, colour]) => colour), []]);
      }),
      { numRuns: 500 },
    );
  });

  it('gives only CSS colours, and loses no hex without a word', () => {
    const parts = [
      ...'()[]{},;:=\t\n"\'',
      ' # ',
      ' // ',
      ' <- ',
      'c(',
      ' 12 ',
      ' 0.5 ',
      ' red ',
      ' Name ',
      ' hex ',
    ];
    const text = fc.array(fc.constantFrom(...parts, ' #264653 '), { maxLength: 14 });
    fc.assert(
      fc.property(text, (list) => {
        const { colours, problems } = readColourList(list.join(''));
        expect(colours.filter(({ colour }) => !parseCssColour(colour))).toEqual([]);
        if (list.includes(' #264653 ') && problems.length === 0 && !list.includes('{'))
          expect(colours.map(({ colour }) => colour)).toContain('#264653');
      }),
      { numRuns: 3000 },
    );
  });
});

it.each([
  ['25 to 34, #264653\n35 to 44, #e76f51', ['25 to 34', '35 to 44']],
  ['5 Star #264653\nOther #e76f51', ['5 Star', 'Other']],
  ['#264653\t3 bedrooms\n#e76f51\t4 bedrooms', ['3 bedrooms', '4 bedrooms']],
  ['3. Sea #264653\n7) Rust #e76f51', ['Sea', 'Rust']],
  ['1 Sea, #264653\n2 Rust, #e76f51', ['Sea', 'Rust']],
  ['#264653 38 70 83 Sea\n#e76f51 231 111 81 Rust', ['Sea', 'Rust']],
])('keeps a number that opens a name, and no index or channel: %j', (text, names) => {
  expect(readColourList(text).colours.map(({ name }) => name)).toEqual(names);
});
