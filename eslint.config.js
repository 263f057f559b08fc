import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'

const forbidImports = (files, group, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
})

export default defineConfig(
  // Generated output, and input that is wrong on purpose.
  { ignores: ['**/dist', '**/.tmp', 'test/snapshots', 'test/fixtures/errors'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: typescript.configs.recommended },
  vue.configs['flat/essential'],
  {
    languageOptions: {
      globals: { ...globals.node, ...globals.browser, defineVuex: 'readonly' },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    // ESLint can't see the uses inside a binder.
    rules: {
      'no-unused-vars': 'off',
      'vue/no-unused-vars': 'off',
      'vue/multi-word-component-names': 'off',
    },
  },
  {
    files: ['test/fixtures/vue2/**'],
    rules: Object.fromEntries(
      Object.keys(vue.rules)
        .filter((name) => name.startsWith('no-deprecated'))
        .map((name) => [`vue/${name}`, 'off']),
    ),
  },
  forbidImports(
    ['src/runtime/**', 'src/companions/**'],
    ['node:*', '**/compiler/**', '**/shape/**', '**/diagnostics/**', '**/project/**'],
    'This code runs in the browser.',
  ),
  forbidImports(
    ['src/compiler/**', 'src/diagnostics/**'],
    ['node:fs', '**/shape/**', '**/check/**', '**/project/**', '**/plugin/**'],
    'The compiler is text in, text out.',
  ),
)
