import { defineConfig } from 'tsdown'

const entries = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, `src/entries/${name}.ts`]))

export default defineConfig([
  {
    entry: {
      ...entries(
        'index vite webpack rspack rollup rolldown babel jest nuxt loaders api cli volar eslint types-worker',
      ),
      'shape-worker': 'src/shape/sandbox/worker.ts',
    },
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    checks: { pluginTimings: false },
    dts: true,
  },
  {
    // One file for each module, so that an app's bundler can leave out whole ones.
    entry: entries('runtime runtime-vue2 store client'),
    outDir: 'dist/browser',
    platform: 'neutral',
    target: 'es2020',
    unbundle: true,
    checks: { pluginTimings: false },
    dts: true,
  },
  {
    // For Jest, which loads no ES modules from a package, and for webpack 4's parser.
    entry: entries('runtime runtime-vue2 store'),
    outDir: 'dist/legacy',
    format: ['esm', 'cjs'],
    platform: 'neutral',
    target: 'es2018',
    unbundle: true,
    checks: { pluginTimings: false },
    dts: false,
    outputOptions: { exports: 'named' },
  },
])
