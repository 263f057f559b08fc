import { fileURLToPath } from 'node:url'
import { defineConfig } from 'tsdown'
import type { UserConfig } from 'tsdown'

const entries = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, `src/entries/${name}.ts`]))

const browser: UserConfig = {
  platform: 'neutral',
  // One file for each module, so that an app's bundler can leave out whole ones.
  unbundle: true,
  checks: { pluginTimings: false },
}

/**
 * Returns the builds for old tools: ES modules that webpack 4 can parse, and CommonJS for Jest. Jest
 * loads every file again for each test file, so that build has few files.
 */
function legacy(config: UserConfig): UserConfig[] {
  const common: UserConfig = { ...browser, ...config, target: 'es2018', dts: false }
  return [
    { ...common, format: 'esm' },
    { ...common, format: 'cjs', unbundle: false, outputOptions: { exports: 'named' } },
  ]
}

const VUE_2_6 = fileURLToPath(new URL('src/runtime/vue-2.6.ts', import.meta.url))

export default defineConfig([
  {
    entry: entries(
      'index vite webpack rspack rollup rolldown babel jest nuxt loaders api command volar eslint store-worker build-worker types-worker format-worker',
    ),
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    checks: { pluginTimings: false },
    dts: true,
  },
  {
    ...browser,
    entry: entries('runtime runtime-vue2 store client'),
    outDir: 'dist/browser',
    target: 'es2020',
    dts: true,
  },
  // A dev server or a test runner loads each file by itself, so development gets few files too.
  {
    ...browser,
    entry: entries('runtime runtime-vue2 store'),
    outDir: 'dist/development',
    target: 'es2020',
    unbundle: false,
    dts: false,
  },
  ...legacy({ entry: entries('runtime runtime-vue2 store'), outDir: 'dist/legacy' }),
  ...legacy({
    entry: { runtime: 'src/entries/runtime-vue2.6.ts', ...entries('store') },
    outDir: 'dist/vue2.6',
    plugins: [{ name: 'vue-2.6', resolveId: (id) => (/^\..*\/vue$/.test(id) ? VUE_2_6 : null) }],
  }),
])
