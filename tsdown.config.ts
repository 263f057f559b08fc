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

// For Jest, which loads no ES modules from a package, and for webpack 4's parser.
const legacy: UserConfig = {
  ...browser,
  format: ['esm', 'cjs'],
  target: 'es2018',
  dts: false,
  outputOptions: { exports: 'named' },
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
  { ...legacy, entry: entries('runtime runtime-vue2 store'), outDir: 'dist/legacy' },
  {
    ...legacy,
    entry: { runtime: 'src/entries/runtime-vue2.6.ts', ...entries('store') },
    outDir: 'dist/vue2.6',
    plugins: [{ name: 'vue-2.6', resolveId: (id) => (/^\..*\/vue$/.test(id) ? VUE_2_6 : null) }],
  },
])
