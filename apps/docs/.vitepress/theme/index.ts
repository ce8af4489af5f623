import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import SiteLayout from '../../src/page/SiteLayout.vue';
import WidePage from '../../src/page/WidePage.vue';
import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/inter/wght-italic.css';
import '@fontsource/newsreader/500.css';
import 'virtual:tokens.css';
import './styles/colours.css';
import './styles/text.css';
import './styles/tables.css';
import './styles/frame.css';
import './styles/controls.css';

export default {
  extends: DefaultTheme,
  Layout: SiteLayout,
  enhanceApp({ app }) {
    app.component('WidePage', WidePage);
  },
} satisfies Theme;
