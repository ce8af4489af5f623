import { encodePng } from './encode';

const TWO_CELLS = `data:image/png;base64,${encodePng([
  [
    [255, 0, 0],
    [0, 0, 255],
  ],
]).toString('base64')}`;
const box = (attributes = '', tag = 'rect') => `<${tag} width="40" height="40" ${attributes}/>`;
const BOX = box();

/** An SVG's contents, and the attributes of its root. Each paints the point 20, 20. */
export const CASES = {
  'a class over an attribute': [`<style>.a{fill:#d62728}</style>${box('class="a" fill="blue"')}`],
  'specificity and !important': [
    `<style><![CDATA[#b{fill:red} g > .a{fill:teal!important} rect{fill:blue}]]></style><g>${box('id="b" class="a" style="fill:gold"')}</g>`,
  ],
  'newer selectors': [
    `<style>g:has(rect) :is(rect,path):nth-child(2n):not(.x){fill:tan} rect:hover,rect:focus{fill:red}</style><g><g/>${BOX}</g>`,
  ],
  'nesting and layers': [
    `<style>@layer a,b; @layer b{g{& rect{fill:teal}}} @layer a{#b{fill:red}}</style><g>${box('id="b"')}</g>`,
  ],
  'a colour that is not valid': [`<style>rect{fill:teal;fill:tael}</style>${box('stroke="null"')}`],
  currentColor: [
    `<g fill="currentColor" color="red">${box('style="color:oklch(0.6 0.1 200)"')}</g>`,
  ],
  'currentColor in a mix': [
    `<g color="teal">${box('fill="color-mix(in oklab, currentcolor 40%, gold)"')}</g>`,
  ],
  opacity: [
    `<g opacity=".8">${box('fill="rgb(214 39 40 / 70%)" style="fill-opacity:var(--o,50%)"')}</g>`,
  ],
  'variables in variables': [
    `<style>:root{--a:var(--b);--b:214 39 40} rect{fill:rgb(var(--a))}</style>${BOX}`,
  ],
  'a variable for each group': [
    `<style>rect{fill:var(--c,red)}</style><g style="--c:lab(50 40 -30)">${BOX}</g>`,
  ],
  'a fallback': [box('fill="var(--x, var(--y, hwb(200 10% 20%)))"')],
  'our variable': [box('fill="var(--hw-categorical-2)"')],
  'our variable in a dark part': [
    `<g data-theme="dark">${box('fill="var(--hw-categorical-1)"')}</g>`,
  ],
  'a relative colour': [box('style="fill:oklch(from #d62728 calc(l + .1) c h)"')],
  'light-dark()': [box('fill="light-dark(teal, gold)"'), 'style="color-scheme:light dark"'],
  'a fixed scheme': [box('fill="light-dark(teal, gold)"'), 'style="color-scheme:dark"'],
  'media queries': [
    `<style>rect{fill:red} @media screen and (min-width:30px){rect{fill:teal}} @media (prefers-color-scheme:dark){rect{fill:gold}} @media print,(width &lt; 20px){rect{fill:blue}}</style>${BOX}`,
  ],
  "the root's background": [box('fill="#d6272880"'), 'style="background:var(--page, #123) none"'],
  'a gradient': [
    `<style>stop{stop-color:var(--s)}</style><linearGradient id="g" style="--s:oklch(.7 .1 90)"><stop/><stop offset="1"/></linearGradient>${box(`fill="url('#g')"`)}`,
  ],
  'a symbol that takes a variable': [
    `<symbol id="s" viewBox="0 0 40 40">${box('fill="var(--c)"')}</symbol>${box('href="#s" style="--c:teal"', 'use')}`,
  ],
  'a use that gives the fill': [
    `<defs>${box('id="r"')}</defs><use xlink:href="#r" style="fill:#2ca02c"/>`,
  ],
  'geometry in CSS': [
    `<style>circle{r:5px;transform:translate(20px, 20px);fill:teal}</style><circle/>`,
  ],
  'an inner svg, as our legends are': [
    `<svg y="15" width="40" height="9" viewBox="0 0 40 9" style="height:auto"><rect width="40" height="9" fill="teal"/></svg>`,
  ],
  'a fill after CSS that is not for SVG': [
    box('style="aspect-ratio:1 / 2;font:9px/1 \'é\';order:;transition:fill 1s steps(2);fill:teal"'),
  ],
  'a clip path in quotes': [
    `<clipPath id="c"><rect width="9" height="9"/></clipPath>${box(`fill="teal" style="clip-path:url('#c')"`)}`,
  ],
  'a heat map held as a small image': [
    box(
      `href="${TWO_CELLS}" x="-17" preserveAspectRatio="none" style="image-rendering:pixelated;width:70px"`,
      'image',
    ),
  ],
  'what is hidden': [
    `<style>.h{display:none}</style>${box('fill="teal"')}${box('class="h" fill="red"')}`,
  ],
  'a blend mode': [box('fill="gold"') + box('fill="teal" style="mix-blend-mode:multiply"')],
  "Figma's mask by alpha": [
    `<mask id="m" style="mask-type:alpha">${box('fill="#d9d9d9"')}</mask>${box('fill="teal" mask="url(#m)"')}`,
  ],
  "the root's opacity": [box('fill="teal"'), 'opacity=".5"'],
  "an inner svg's opacity": [`<svg opacity=".5">${box('fill="teal"')}</svg>`],
  'a filter beside a shadow': [
    box('fill="teal" style="filter:brightness(1.5) drop-shadow(0 0 2px rgb(0 0 0 / 20%))"'),
  ],
  'an initial fill': [`<g fill="teal">${box('style="fill:initial"')}</g>`],
  'a path in CSS': [`<path fill="teal" style="d:path('M0 0h40v40H0z')"/>`],
  'a width in rem': ['<path d="M0 17h40" stroke="teal" stroke-width="1rem"/>'],
  'a stroke': [
    `<path d="M0 20h40" style="STROKE: Teal; /* wide; */ stroke-width: var(--w, 9px)"/>`,
  ],
};

/** As `outerHTML` gives it, with no namespace. */
export const toSvg = ([body, attributes = '']) =>
  `<svg width="40" height="40" ${attributes}>${body}</svg>`;
