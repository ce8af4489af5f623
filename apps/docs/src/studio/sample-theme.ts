import { BACKGROUNDS, getNamedColour } from '@huewright/tokens';

export const SAMPLE_THEME = `config:
  name: Harbour
  type: light

palette:
  sea: '${getNamedColour('p-aqua-l')}'
  coral: '${getNamedColour('orange-l')}'
  navy: '${getNamedColour('darkblue-l')}'

vars:
  page: '${BACKGROUNDS.light}'
  text: $$navy
  link: darken($$sea, 15)
  panel: mix($page, $link, 10)

modes:
  dark:
    vars:
      page: '${BACKGROUNDS.dark}'
      text: mix(white, $$navy, 10)
      link: lighten($$sea, 25)

background: $page

charts:
  series:
    type: categorical
    colours: [$link, $$coral, $text]
`;
