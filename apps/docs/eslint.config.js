import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import workspace from '../../eslint.config.js';

export default defineConfig(
  workspace,
  globalIgnores(['.vitepress/cache', '.vitepress/.temp']),
  vue.configs['flat/essential'],
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    rules: {
      // vue-tsc knows the browser's globals, and checks names itself.
      'no-undef': 'off',
      'vue/no-v-html': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
);
