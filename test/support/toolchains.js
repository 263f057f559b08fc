import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import vuexAsr from 'unplugin-vuex-asr/vite'
import { ROOT, VUE2 } from './paths.js'

const fromVue2 = (path) => join(VUE2, 'node_modules', path)

// The package is linked rather than installed, so its own imports of Vue need steering too.
export const ALIASES = {
  3: {
    'unplugin-vuex-asr/runtime': join(ROOT, 'dist/browser/runtime.js'),
    'unplugin-vuex-asr/store': join(ROOT, 'dist/browser/store.js'),
  },
  2: {
    'unplugin-vuex-asr/runtime/vue2': join(ROOT, 'dist/browser/runtime-vue2.js'),
    'unplugin-vuex-asr/store': join(ROOT, 'dist/browser/store.js'),
    'vue-router': fromVue2('vue-router/dist/vue-router.esm.js'),
    pinia: fromVue2('pinia/dist/pinia.mjs'),
    // Its install script, which isn't run, would choose this.
    'vue-demi': fromVue2('pinia/node_modules/vue-demi/lib/v2.7/index.mjs'),
    vuex: fromVue2('vuex/dist/vuex.esm.js'),
    vue: fromVue2('vue/dist/vue.runtime.esm.js'),
  },
}

export const HOMES = { 3: ROOT, 2: VUE2 }

/** Vite and Vue's plugin for a major version of Vue. */
export async function viteFor(version) {
  const require = createRequire(join(HOMES[version], 'package.json'))
  const vite = await import(pathToFileURL(require.resolve('vite')).href)
  const plugin =
    version === 2
      ? fromVue2('@vitejs/plugin-vue2/dist/index.mjs')
      : require.resolve('@vitejs/plugin-vue')
  const { default: vue } = await import(pathToFileURL(plugin).href)
  return { vite, vue: () => vue(version === 2 ? { compiler: require('vue/compiler-sfc') } : {}) }
}

/** Vite reads this, and the test runner has set it to "test". */
async function inMode(mode, work) {
  const before = process.env.NODE_ENV
  process.env.NODE_ENV = mode
  try {
    return await work()
  } finally {
    process.env.NODE_ENV = before
  }
}

async function configFor({ version = 3, root, mode, options, plugins = [], alias, ...rest }) {
  const { vite, vue } = await viteFor(version)
  const config = {
    root,
    mode,
    configFile: false,
    logLevel: 'warn',
    plugins: [vue(), options === false ? [] : vuexAsr(options), ...plugins],
    resolve: {
      alias: { ...ALIASES[version], ...alias },
      extensions: ['.js', '.mjs', '.ts', '.json', '.vue'],
    },
    ...rest,
  }
  return { vite, config }
}

/** Rolldown warns of slow plugins on a busy machine, which tests of warnings must not see. */
export const WITHOUT_TIMINGS = { checks: { bundlerTimings: false } }

export const viteBuild = ({ mode = 'production', ...settings }) =>
  inMode(mode, async () => {
    const { vite, config } = await configFor({ mode, ...settings })
    return vite.build(config)
  })

/** NODE_ENV must be "development" while the server lives: a change makes Vite reload the page. */
export async function viteServe(settings) {
  const { vite, config } = await configFor({
    mode: 'development',
    logLevel: 'silent',
    cacheDir: join(settings.root, '.vite'),
    ...settings,
  })
  const server = await vite.createServer({
    ...config,
    server: { host: '127.0.0.1', port: 0, fs: { allow: [ROOT] }, ...config.server },
  })
  await server.listen()
  return Object.assign(server, { url: server.resolvedUrls.local[0] })
}

/** Runs webpack or Rspack once. Returns the messages of its errors and warnings. */
export function runCompiler(bundler, config) {
  return new Promise((resolve, reject) => {
    const compiler = bundler(config)
    compiler.run((error, stats) =>
      compiler.close(() => {
        if (error) return reject(error)
        const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
        resolve({
          errors: errors.map(({ message }) => message),
          warnings: warnings.map(({ message }) => message),
        })
      }),
    )
  })
}
