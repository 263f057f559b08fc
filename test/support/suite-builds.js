// Builds the behaviour suite into `outDir/main.js`, with each toolchain.
import { join } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import replace from '@rollup/plugin-replace'
import vue from '@vitejs/plugin-vue'
import vueJsx from '@vitejs/plugin-vue-jsx'
import components from 'unplugin-vue-components/vite'
import loaderConfig from './loader-config.cjs'
import { FIXTURES, ROOT, STORE } from './paths.js'
import { ALIASES, HOMES, runCompiler, viteBuild } from './toolchains.js'

const entryOf = (name) => join(ROOT, `test/behaviour/entries/${name}.js`)

// The scenarios use wrong names on purpose, so the check is off. Configs still read the store.
const options = { store: STORE, check: false }

export const withVite = (version, mode) => (outDir) =>
  viteBuild({
    version,
    mode,
    options,
    root: HOMES[version],
    plugins:
      version === 3
        ? [
            vueJsx(),
            components({
              dirs: [join(FIXTURES, 'children')],
              dts: false,
              include: /LibraryInputs/,
            }),
          ]
        : [],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    // Keeps a development build's templates apart from setup, as the dev server does.
    ...(version === 3 &&
      mode === 'development' && {
        define: { 'process.env.NODE_ENV': '"development"', __VUE_PROD_DEVTOOLS__: true },
      }),
    build: {
      outDir,
      emptyOutDir: false,
      minify: false,
      lib: {
        entry: entryOf(version === 3 ? 'vue3-ecosystem' : 'vue2'),
        formats: ['iife'],
        name: 'unused',
        fileName: () => 'main.js',
      },
    },
  })

export const withLoaders = (tool, version, mode) => async (outDir) => {
  const settings = {
    tool,
    mode,
    outDir,
    options,
    home: HOMES[version],
    entry: entryOf(`vue${version}`),
    alias: ALIASES[version],
  }
  const { bundler, config } = loaderConfig({ ...settings, isFirst: mode === 'production' })
  const { errors, warnings } = await runCompiler(bundler, config)
  if (errors.length || warnings.length) throw new Error([...errors, ...warnings].join('\n'))
}

export const withRollup = (tool) => async (outDir) => {
  const { default: vuexAsr } = await import(/* @vite-ignore */ `unplugin-vuex-asr/${tool}`)
  const { [tool]: bundle } = await import(tool)
  const values = {
    'process.env.NODE_ENV': '"production"',
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  }
  const dropStyles = {
    name: 'drop-styles',
    transform: (_, id) => (id.endsWith('.css') ? { code: '', moduleType: 'js' } : null),
  }
  const build = await bundle({
    input: entryOf('vue3'),
    plugins: [
      vue({ isProduction: true }),
      vuexAsr(options),
      dropStyles,
      replace({ values, preventAssignment: true }),
      nodeResolve({ browser: true }),
    ],
    onwarn() {},
  })
  await build.write({ file: join(outDir, 'main.js'), format: 'iife' })
  await build.close()
}
