import { execFile } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import vueJsx from '@vitejs/plugin-vue-jsx'
import { globbySync } from 'globby'
import { Window } from 'happy-dom'
import { ROOT, writeFiles } from './paths.js'
import { viteBuild, WITHOUT_TIMINGS } from './toolchains.js'

export const textsIn = (root) =>
  Object.fromEntries(
    globbySync('**/*.{js,ts,vue}', { cwd: root, ignore: ['dist', 'node_modules'] })
      .sort()
      .map((file) => [file, readFileSync(join(root, file), 'utf8')]),
  )

export const listing = (root) =>
  Object.entries(textsIn(root))
    .map(([file, text]) => `==> ${file}\n${/vuex-bridge/.test(file) ? '' : text}`)
    .join('\n')

/** What a project's script prints, with real Vuex and Pinia. A warning is a failure. */
export async function outputOf(root, script = 'main.js', NODE_ENV = '') {
  const env = { ...process.env, NODE_ENV }
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [script], {
    cwd: root,
    env,
  })
  if (stderr) throw new Error(`${stderr}\n${listing(root)}`)
  return stdout
}

/** The page at first, and after a click on each of its buttons, between all that the app logs. */
export async function pagesOf(root, version, options = { check: 'error' }) {
  const lib = { entry: 'main.js', formats: ['iife'], name: 'unused' }
  const define = { 'process.env.NODE_ENV': '"development"' }
  const [{ output }] = await viteBuild({
    root,
    version,
    define,
    options,
    build: { write: false, minify: false, lib },
  })
  const window = new Window()
  const pages = []
  window.console.warn = window.console.error = (message) => pages.push(`Warning: ${message}`)
  window.console.info = () => {}
  window.console.log = (...values) => pages.push(JSON.stringify(values))
  window.eval(output[0].code)
  for (const button of [undefined, ...window.document.querySelectorAll('button')]) {
    button?.click()
    await new Promise((resolve) => setTimeout(resolve, 5))
    pages.push(window.document.body.textContent.replace(/\s+/g, ' '))
  }
  return pages
}

/** What an app logs, with real Vue, Vuex and Pinia on a page of happy-dom's. */
export async function logOf(root, version, options = false) {
  const entry = ['main.js', 'main.ts', 'src/main.js'].find((each) => existsSync(join(root, each)))
  const [{ output }] = await viteBuild({
    root,
    version,
    options,
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: version === 3 ? [vueJsx()] : [],
    build: {
      write: false,
      minify: false,
      target: 'esnext',
      lib: { entry, formats: ['es'] },
      rollupOptions: {
        external: ['vue', 'vuex'],
        treeshake: false,
        ...(version === 3 && WITHOUT_TIMINGS),
      },
    },
  })
  const chunks = output.filter(({ code }) => code)
  writeFiles(
    join(root, 'dist'),
    Object.fromEntries(chunks.map((each) => [each.fileName, each.code])),
  )
  const globals = pathToFileURL(join(ROOT, 'test/support/sample-globals.js')).href
  const args = ['--import', globals, join('dist', chunks.find(({ isEntry }) => isEntry).fileName)]
  return (
    await promisify(execFile)(process.execPath, args, {
      cwd: root,
      env: { ...process.env, NODE_ENV: 'development' },
    })
  ).stdout
}

/** The same app with Vue 2's ways to make a store and to start. */
export function forVue2(files) {
  const start = /createApp\((.*?)\)\.use\((\w+)\)\.mount\((.*?)\)/g
  const convert = (text) =>
    text
      .replace(`{ createApp } from 'vue'`, `Vue from 'vue'`)
      .replace(start, (_, app, store, place) => {
        const option = store === 'store' ? store : `store: ${store}`
        return `new Vue({ ${option}, render: (h) => h(${app}) }).$mount(${place})`
      })
      .replace(`{ createStore } from 'vuex'`, `Vue from 'vue'\nimport Vuex from 'vuex'`)
      .replace(/^(.*\n)?(?=.*createStore\()/m, (line = '') =>
        line.trim().endsWith('=>') ? `Vue.use(Vuex)\n${line}` : `${line}Vue.use(Vuex)\n`,
      )
      .replace('createStore(', 'new Vuex.Store(')
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, convert(text)]))
}
