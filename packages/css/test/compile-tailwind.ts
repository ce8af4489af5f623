import { compile } from '@tailwindcss/node';
import postcss from 'postcss';
import tailwind3 from 'tailwindcss3';

export async function compileTailwind4(css, classes, { prefix = '' } = {}) {
  const source = `@import "tailwindcss" ${prefix && `prefix(${prefix})`};\n${css}`;
  const { build } = await compile(source, { base: import.meta.dirname, onDependency() {} });
  return build(classes);
}

export function loadPreset(code) {
  const module = { exports: {} };
  new Function('module', code)(module);
  return module.exports;
}

export async function compileTailwind3(code, classes) {
  const config = { presets: [loadPreset(code)], content: [{ raw: classes.join(' ') }] };
  const input = '@tailwind base; @tailwind utilities;';
  return (await postcss([tailwind3(config)]).process(input, { from: undefined })).css;
}
