import { dirname, join, sep } from 'node:path'
import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'

// A folder may import those after it in this list, and no others. docs/architecture.md has the jobs.
const LAYERS = [
  'entries',
  'cli',
  'integrations',
  'tools/migrate',
  'tools/eject',
  'tools/changes',
  'tools/types',
  'tools/check',
  'analysis',
  'project',
  'project/children',
  'project/store',
  'project/threads',
  'project/files',
  'compiler',
  'syntax',
  'diagnostics',
  'runtime',
]
const NEWER_VUE_ONLY = [
  'src/runtime/vue3/**',
  'src/runtime/vue2/setup.ts',
  'src/runtime/{vue,vue-2.6,use-vuex}.ts',
]

const folderOf = (layer) => join(import.meta.dirname, 'src', layer) + sep
const layerOf = (path) => LAYERS.findLastIndex((layer) => (path + sep).startsWith(folderOf(layer)))

const layersRule = {
  create: (context) => ({
    'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'({ source }) {
      if (!source.value.startsWith('.')) return
      const own = layerOf(context.filename)
      const other = layerOf(join(dirname(context.filename), source.value))
      if (other >= 0 && other < own)
        context.report({ node: source, message: `${LAYERS[own]} may not import ${LAYERS[other]}.` })
    },
  }),
}

const forbid = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

const NO_NODE = { group: ['node:*'], message: 'This code runs in the browser.' }
const NO_VUE = {
  regex: '^vue$',
  allowTypeImports: true,
  message: 'Vue 2.6 has no such export. See runtime/vue.ts.',
}

const importRules = [
  {
    files: ['src/**'],
    plugins: { own: { rules: { layers: layersRule } } },
    rules: { 'own/layers': 'error', 'no-nested-ternary': 'error' },
  },
  forbid(
    ['src/{compiler,syntax,diagnostics}/**'],
    [{ group: ['node:fs'], message: 'The compiler is text in, text out.' }],
  ),
  forbid(
    ['src/{analysis,tools/check,project/children,project/store}/**'],
    [
      {
        group: ['node:fs'],
        message: 'Read through project/files, which tracks what a result depends on.',
      },
    ],
  ),
  forbid(['src/runtime/**'], [NO_NODE]),
  forbid(['src/runtime/**'], [NO_NODE, NO_VUE], NEWER_VUE_ONLY),
]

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
      'test/tools/migrate/samples',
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
    files: ['src/runtime/public-types/**'],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-namespace': 'off',
    },
  },
  importRules,
)
