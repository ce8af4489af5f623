/** A small theme file to start from, with light and dark modes and a chart palette. */
export const starterTheme = (name = 'My theme'): string => `config:
  name: ${JSON.stringify(name)}

# The raw colours. Quote hex, since # starts a comment in YAML.
palette:
  paper: "#ffffff"
  ink: "#1c1f26"
  blue: "#0a52bf"
  orange: "#d9730d"
  wine: "#6e1230"

# What the colours are for. $$name is a palette entry, and $name is another var.
vars:
  page: $$paper
  panel: mix($page, $text, 5)
  text: $$ink
  text.muted: readable(mix($text, $page, 45), $panel)
  link: readable($$blue, $panel)

# A mode changes a few values, and all that is derived from them follows.
modes:
  dark:
    palette:
      paper: "#141414"
      ink: "#e8eaed"
      blue: "#4d8df5"
      orange: "#f0a030"
      wine: "#c23d66"

charts:
  series:
    type: categorical
    colours: [$$blue, $$orange, $$wine]

# "huewright check" measures the charts against the background, and each of the pairs.
background: $page
pairs:
  - { foreground: $text, background: $page, ratio: 7 }
  - { foreground: $text.muted, background: $panel }
  - { foreground: $link, background: $page }
`;
