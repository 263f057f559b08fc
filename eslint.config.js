import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'

// A folder may import those after it in its list, and no others. docs/architecture.md has the jobs.
const BUILD =
  'integrations cli migrate eject changes project check typegen children shape files compiler syntax diagnostics'.split(
    ' ',
  )
const BROWSER = ['companions', 'runtime']
const NEWER_VUE_ONLY = [
  'src/runtime/vue3/**',
  'src/runtime/vue2/setup.ts',
  'src/runtime/{vue,vue-2.6,use-vuex}.ts',
]

function importRule(folder) {
  const inBrowser = BROWSER.includes(folder)
  const above = [...BUILD, ...BROWSER].slice(0, [...BUILD, ...BROWSER].indexOf(folder))
  const patterns = [
    {
      regex: `^(\\.\\./)+(${['entries', ...above].join('|')})(/|$)`,
      message: 'Imports run down the list.',
    },
  ]
  if (inBrowser) patterns.push({ group: ['node:*'], message: 'This code runs in the browser.' })
  if (/compiler|syntax|diagnostics/.test(folder))
    patterns.push({ group: ['node:fs'], message: 'The compiler is text in, text out.' })
  if (/check|children|shape/.test(folder))
    patterns.push({
      group: ['node:fs'],
      message: "Read through src/files, or a result won't know what it rests on.",
    })
  const restrict = (...more) => ({
    'no-restricted-imports': ['error', { patterns: [...patterns, ...more] }],
  })
  const all = { files: [`src/${folder}/**`], rules: restrict() }
  if (!inBrowser) return all
  const vue = {
    regex: '^vue$',
    allowTypeImports: true,
    message: 'Vue 2.6 has no such export. See runtime/vue.ts.',
  }
  return [all, { ...all, ignores: NEWER_VUE_ONLY, rules: restrict(vue) }]
}

export default defineConfig(
  // Generated output, and input that is wrong on purpose.
  {
    ignores: [
      '**/dist',
      '**/.tmp',
      '**/vuex-asr*.d.ts',
      'test/snapshots',
      'examples/vite-app/snapshots',
      'test/fixtures/errors',
      'test/migrate/samples',
      'eslintrc',
    ],
  },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: typescript.configs.recommended },
  vue.configs['flat/essential'],
  {
    languageOptions: {
      globals: { ...globals.node, ...globals.browser, defineVuex: 'readonly', VuexAsr: 'readonly' },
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
    files: ['test/fixtures/vue2/**', 'test/ecosystem/apps/suite-vue-2.6/**'],
    rules: Object.fromEntries(
      Object.keys(vue.rules)
        .filter((name) => name.startsWith('no-deprecated'))
        .map((name) => [`vue/${name}`, 'off']),
    ),
  },
  { files: ['test/ecosystem/apps/**/*.config.js'], languageOptions: { globals: globals.commonjs } },
  // A deep model is written through the prop.
  {
    files: ['test/fixtures/deep/**', 'test/fixtures/vue3/ProjectForm.vue'],
    rules: { 'vue/no-mutating-props': 'off' },
  },
  // Generated declarations merge into these.
  {
    files: ['src/client/**'],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-namespace': 'off',
    },
  },
  [...BUILD, ...BROWSER].map(importRule),
)
