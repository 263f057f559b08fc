// Builds a side for Vue 2.6, with webpack, as Vite's plugin for Vue 2 needs 2.7.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import vuexAsr from 'unplugin-vuex-asr/webpack'
import { makeProject, ROOT, writeFiles } from '../test/support/paths.js'
import { runCompiler } from '../test/support/toolchains.js'

const HOME = join(ROOT, 'bench/vue2.6')

export async function buildOnVue26(files, options, outDir) {
  if (!existsSync(join(HOME, 'node_modules')))
    execSync('npm install --no-package-lock', { cwd: HOME })
  const from = createRequire(join(HOME, 'package.json'))
  const { errors } = await runCompiler(from('webpack'), {
    mode: 'production',
    context: makeProject({ ...files, 'package.json': '{}' }, HOME),
    entry: './main.js',
    output: { path: join(outDir, 'assets') },
    resolve: {
      alias: {
        'unplugin-vuex-asr/runtime/vue2.6': join(ROOT, 'dist/vue2.6/runtime.js'),
        vue$: from.resolve('vue/dist/vue.runtime.esm.js'),
        vuex$: from.resolve('vuex/dist/vuex.esm.js'),
      },
    },
    module: { rules: [{ test: /\.vue$/, loader: from.resolve('vue-loader') }] },
    plugins: [new (from('vue-loader').VueLoaderPlugin)(), options && vuexAsr(options)],
  })
  if (errors.length) throw new Error(errors.join('\n'))
  writeFiles(outDir, { 'index.html': files['index.html'].replace('/main.js', 'assets/main.js') })
}
