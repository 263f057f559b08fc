// Builds the behaviour suite into `outDir/main.js`, with each toolchain.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import replace from '@rollup/plugin-replace'
import vue from '@vitejs/plugin-vue'
import vueJsx from '@vitejs/plugin-vue-jsx'
import { globbySync } from 'globby'
import components from 'unplugin-vue-components/vite'
import loaderConfig from './loader-config.cjs'
import { ROOT, STORE } from './paths.js'
import { ALIASES, HOMES, runCompiler, viteBuild } from './toolchains.js'

const entryOf = (name, tests = join(ROOT, 'test')) => join(tests, `behaviour/entries/${name}.js`)

/** Leads `hidden:./Child.vue` to that file through a virtual module, which the build can't read. */
export const hiddenChildren = {
  name: 'hidden-children',
  async resolveId(id, importer) {
    if (!id.startsWith('hidden:')) return null
    return `\0hidden:${(await this.resolve(id.slice('hidden:'.length), importer)).id}.js`
  },
  load(id) {
    if (!id.startsWith('\0hidden:')) return null
    const file = JSON.stringify(id.slice('\0hidden:'.length, -'.js'.length))
    return `export * from ${file}\nexport { default } from ${file}`
  },
}

export function copySuite(folder) {
  for (const name of ['behaviour', 'fixtures']) {
    cpSync(join(ROOT, 'test', name), join(folder, name), { recursive: true })
  }
  return folder
}

/** Hides every import of a component in that way, in a copy of the suite. */
export function hideChildren(folder) {
  for (const file of globbySync('fixtures/**/*.{vue,js}', { cwd: folder, absolute: true })) {
    writeFileSync(file, readFileSync(file, 'utf8').replace(/'(\.[^']*\.vue)'/g, "'hidden:$1'"))
  }
  return folder
}

// The scenarios use wrong names on purpose, so the check is off. Configs still read the store.
const optionsFor = (version, tests = join(ROOT, 'test')) => ({
  version,
  root: join(tests, 'fixtures'),
  store: STORE,
  check: false,
})

export const withVite = (version, mode, tests) => (outDir) =>
  viteBuild({
    version,
    mode,
    options: optionsFor(version, tests),
    root: HOMES[version],
    plugins:
      version === 3
        ? [
            hiddenChildren,
            vueJsx(),
            components({
              dirs: [join(tests ?? join(ROOT, 'test'), 'fixtures/children')],
              dts: false,
              include: /LibraryInputs|AutoImported/,
            }),
          ]
        : [hiddenChildren],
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
        entry: entryOf(version === 3 ? 'vue3-ecosystem' : 'vue2', tests),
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
    options: optionsFor(version),
    home: HOMES[version],
    entry: entryOf(`vue${version}`),
    alias: ALIASES[version],
  }
  const { bundler, config } = loaderConfig({ ...settings, isFirst: mode === 'production' })
  const { errors, warnings } = await runCompiler(bundler, config)
  // Some fixtures leave a write or a name unbound, to show what happens then.
  const problems = [
    ...errors,
    ...warnings.filter((each) => !/\(missing-(model|binding)\)/.test(each)),
  ]
  if (problems.length) throw new Error(problems.join('\n'))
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
      vuexAsr(optionsFor(3)),
      dropStyles,
      replace({ values, preventAssignment: true }),
      nodeResolve({ browser: true }),
    ],
    onwarn() {},
  })
  await build.write({ file: join(outDir, 'main.js'), format: 'iife' })
  await build.close()
}
