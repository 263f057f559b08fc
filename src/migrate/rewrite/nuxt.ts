// Installs Pinia in Nuxt 2, which makes a store for each request and has no entry of the app's.
import { dirname, join } from 'node:path'
import { BUILD_CONFIG_FILES, isFile } from '../../files'
import { constantOf, propertyOf, valueOf } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import type { Plan } from '../plan'
import { Obstacle } from '../reasons'

const NUXT_PLUGIN = `import { createPinia, PiniaVuePlugin, setActivePinia } from 'pinia'
import Vue, { markRaw } from 'vue'

Vue.use(PiniaVuePlugin)

// Each request gets its own Pinia, whose state goes to the browser with the page.
export default ({ app, store, beforeNuxtRender, nuxtState }) => {
  const pinia = createPinia()
  app.pinia = pinia
  store.$pinia = pinia
  // For what is still on Vuex, and for what Nuxt injects there, such as $axios.
  pinia.use(() => ({ $vuex: markRaw(store) }))
  setActivePinia(pinia)
  if (process.server) {
    beforeNuxtRender((rendered) => {
      rendered.nuxtState.pinia = pinia.state.value
    })
  } else if (nuxtState && nuxtState.pinia) {
    pinia.state.value = nuxtState.pinia
  }
}
`

const NUXT_MODULE = `export default function () {
  // First, as the other plugins may use stores.
  this.options.plugins.unshift('~/plugins/pinia.js')
  // webpack 4 knows neither Pinia's syntax nor how an .mjs file imports from other kinds.
  this.options.build.transpile.push('pinia')
  this.extendBuild((config) => {
    config.module.rules.push({ test: /\\.mjs$/, include: /node_modules/, type: 'javascript/auto' })
  })
}
`

export function installInNuxt(plan: Plan): void {
  const { app, root } = plan.model
  const plugin = join(dirname(app.shape.file), 'plugins/pinia.js')
  const module = join(dirname(app.shape.file), 'modules/pinia.js')
  const written = app.project.files.textOf(plugin) ?? ''
  if (written.includes('store.$pinia') && written.includes('$vuex')) return
  const path = BUILD_CONFIG_FILES.map((name) => join(app.project.root, name)).find(
    (each) => /nuxt\.config/.test(each) && isFile(each),
  )!
  const file = app.fileAt(path)
  const start = { file: path, line: 1, column: 1 }
  if (
    root.ownPinias.length ||
    isFile(plugin) ||
    isFile(module) ||
    /@pinia\/nuxt/.test(file?.source.text ?? '')
  )
    throw new Obstacle(
      start,
      'This app installs Pinia already. In plugins/pinia.js, set store.$pinia and add pinia.use(() => ({ $vuex: markRaw(store) })), so that each can reach the other.',
    )
  let config: Path | undefined
  file?.parsed.script.path.walk((each) => {
    const isExport =
      each.key === 'declaration'
        ? each.parent.type === 'ExportDefaultDeclaration'
        : each.key === 'right' && file.source.slice(each.parent).startsWith('module.exports')
    if (isExport) config = constantOf(each)
  })
  const option = config?.is('ObjectExpression') ? propertyOf(config, 'buildModules') : undefined
  const list = option && valueOf(option)
  if (!config?.is('ObjectExpression') || (list && !list.is('ArrayExpression')))
    throw new Obstacle(
      start,
      'Pinia is to be added to this config. Export an object whose buildModules are written out.',
    )

  const draft = plan.draftOf(file!)
  const { quote, unit } = draft.style
  const entry = quote('~/modules/pinia.js')
  const [first] = list ? list.list('elements') : config.list('properties')
  const isTall =
    !first ||
    file!.source.slice({ start: (list ?? config).node.start, end: first.node.start }).includes('\n')
  const added = list ? entry : `buildModules: [${entry}]`
  const indent = first ? file!.source.indentAt(first.node.start) : unit
  draft.insert(
    first?.node.start ?? (list ?? config).node.start + 1,
    first ? `${added},${isTall ? `\n${indent}` : ' '}` : added,
  )
  plan.created.set(plugin, NUXT_PLUGIN).set(module, NUXT_MODULE)
}
