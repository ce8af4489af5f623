# yaml-language-server: $schema=../theme.schema.json
config:
  $schema: vscode://schemas/color-theme
  name: Harbour
  type: light
  description: Sea and signal flags, for a page, its charts and an editor.
  custom:
    semanticHighlighting: true

palette:
  paper: '#f9fbfd'
  ink: '#1b2733'
  sea: '#0f5fa8'
  buoy: '#d9700f'
  kelp: '#11977f'
  plum: '#6d1f4c'

modes:
  dark:
    palette:
      paper: '#111a22'
      ink: '#e3e9ee'
      sea: '#3f86e0'
      buoy: '#f2a03d'
      kelp: '#7fe0cc'
      plum: '#bd4a72'

vars:
  page: $$paper
  panel: mix($page, $text, 5)
  rule: mix($page, $text, 16)
  text: $$ink
  text.muted: readable(mix($text, $page, 42), $panel)
  accent: readable($$sea, $panel)
  accent.text: contrast($accent)
  accent.wash: alpha($accent, 0.18)
  code:
    keyword: readable($$plum, $page)
    string: readable($$kelp, $page)
    number: readable($$buoy, $page)

charts:
  cargo:
    name: Cargo
    type: categorical
    colours: [$$sea, $$buoy, $$kelp, $$plum]

background: $page

pairs:
  - { foreground: $text, background: $page, ratio: 7 }
  - { foreground: $text.muted, background: $panel }
  - { foreground: $accent.text, background: $accent }

theme:
  colors:
    foreground: $text
    descriptionForeground: $text.muted
    focusBorder: $accent
    editor:
      background: $page
      foreground: $text
      selectionBackground: $accent.wash
      lineHighlightBackground: $panel
    editorLineNumber.foreground: $text.muted
    editorGroupHeader.tabsBackground: $panel
    tab:
      activeBackground: $editor.background
      activeForeground: $text
      activeBorderTop: $accent
      inactiveBackground: $panel
      inactiveForeground: $text.muted
    activityBar: &chrome
      background: $panel
      foreground: $text
      border: $rule
    sideBar: *chrome
    statusBar: *chrome
    titleBar:
      activeBackground: $panel
      activeForeground: $text
    button:
      background: $accent
      foreground: $accent.text
    list.activeSelectionBackground: $accent.wash
    list.activeSelectionForeground: $text

  tokenColors:
    - name: Comments
      scope: comment
      settings: { foreground: $text.muted, fontStyle: italic }
    - name: Keywords
      scope: [keyword, storage]
      settings: { foreground: $code.keyword }
    - name: Operators
      scope: keyword.operator
      settings: { foreground: $text }
    - name: Strings
      scope: string
      settings: { foreground: $code.string }
    - name: Constants
      scope: constant
      settings: { foreground: $code.number }
    - name: Functions and types
      scope: [entity.name.function, entity.name.type]
      settings: { foreground: $accent }

  semanticTokenColors:
    parameter: { italic: true }
    enumMember: $code.number
