import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { importVsCodeTheme } from '../src/index';
import { toJson } from '../src/syntax/node';
import { parsePlist } from '../src/syntax/plist';
import { editorThemeOf, open, places } from './support';

const escape = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function toXml(value) {
  if (typeof value === 'string') return `<string>${escape(value)}</string>`;
  if (typeof value === 'number') return `<integer>${value}</integer>`;
  if (typeof value === 'boolean') return `<${value}/>`;
  if (Array.isArray(value)) return `<array>\n${value.map(toXml).join('\n')}</array>`;
  const pairs = Object.entries(value).map(
    ([key, inner]) => `<key>${escape(key)}</key>${toXml(inner)}`,
  );
  return `<dict>\n${pairs.join('\n')}</dict>`;
}

const plist = (value) => `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<!-- Dusk -- a theme -->
<plist version="1.0">${toXml(value)}</plist>`;

const COMMENT = {
  name: 'Comment',
  scope: 'comment',
  settings: { foreground: '#888888', fontStyle: '' },
};
const DUSK = {
  name: 'Dusk',
  settings: [
    {
      settings: { background: '#101010', caret: '#FF0000', ansiRed: '#cc0000', gutter: '#222222' },
    },
    COMMENT,
  ],
};
const COLOURS = {
  'editor.background': '#101010',
  'editorCursor.foreground': '#ff0000',
  'terminal.ansiRed': '#cc0000',
};

function roundTrip(files) {
  const { yaml, ...rest } = importVsCodeTheme(...open(files));
  return { ...rest, theme: editorThemeOf(yaml) };
}

describe('importing old themes', () => {
  it.each([
    ['dusk.tmTheme', plist(DUSK)],
    ['dusk.json', DUSK],
  ])('%s gives editor colours, rules and a type, and names what it leaves out', (name, text) => {
    const { theme, fileName, diagnostics } = roundTrip({ [name]: text });
    expect(fileName).toBe('dusk.yaml');
    expect(theme).toMatchObject({ name: 'Dusk', type: 'dark' });
    expect(theme.colors).toEqual(COLOURS);
    expect(theme.tokenColors).toEqual([{ settings: { background: '#101010' } }, COMMENT]);
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining('"gutter"') }]);
  });

  it('takes rules and editor colours from a .tmTheme that is named, but not its name', () => {
    const colors = { 'editor.background': '#ffffff', focusBorder: '#0000ff' };
    const { theme } = roundTrip({
      'a.json': { name: 'Mine', tokenColors: './old/dusk.tmTheme', colors },
      'old/dusk.tmTheme': plist(DUSK),
    });
    expect([theme.name, theme.tokenColors[1]]).toEqual(['Mine', COMMENT]);
    expect(theme.colors).toEqual({ ...COLOURS, focusBorder: '#0000ff' });
  });

  it('takes no editor colours from a list under tokenColors', () => {
    const { theme } = roundTrip({
      'a.json': { tokenColors: [{ settings: { background: '#101010' } }] },
    });
    expect(theme.colors).toEqual({});
  });

  it.each([
    [{ colors: { 'editor.background': '#FDF6E3' } }, 'light'],
    [{ colors: { 'editor.background': '#10101000' } }, 'dark'],
    [{ type: 'hc-black', colors: { 'editor.background': '#fff' } }, 'hc-black'],
    [{ colors: { focusBorder: '#000' } }, undefined],
  ])('gives %j the type %s', (theme, type) => {
    expect(roundTrip({ 'a.json': theme }).theme.type).toBe(type);
  });

  it.each([
    ['<plist><dict>\n<key>a</key>\n<string>b</key></dict></plist>', '3:10 invalid-plist'],
    ['<plist><dict>\n<string>b</string></dict></plist>', '2:1 invalid-plist'],
    ['<plist><dict>\n', '2:1 invalid-plist'],
    ['<html></html>', '1:1 invalid-plist'],
    ['<array>'.repeat(5000), '1:708 limit-exceeded'],
  ])('locates the fault in broken property list %#', (text, place) => {
    expect(places(importVsCodeTheme({ path: 'a.tmTheme', text }).diagnostics)).toEqual([place]);
  });
});

describe('property lists', () => {
  const read = (text) => toJson(parsePlist({ path: 'a.plist', text }));

  it('read back whatever was written', () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(fc.string(), fc.integer(), fc.boolean()),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(fc.string(), tie('value'), { maxKeys: 3, noNullPrototype: true }),
      ),
    }));
    fc.assert(
      fc.property(value, (data) => void expect(read(plist(data))).toEqual(data)),
      { seed: 1 },
    );
  });

  it('read entities, CDATA, empty tags and a bare ampersand', () => {
    const text =
      '<array><string>a & b &lt;&#xe9;<![CDATA[<&amp;]]></string><string /><dict/></array>';
    expect(read(text)).toEqual(['a & b <é<&amp;', '', {}]);
  });
});
