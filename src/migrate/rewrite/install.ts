// Installs Pinia where the app installs Vuex, and takes Vuex out once nothing needs it.
import { isFile } from '../../files'
import { calleeName, unwrap } from '../../syntax/babel'
import { variableOf } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import type { Placed } from '../app'
import type { Plan } from '../plan'
import { Obstacle } from '../reasons'
import { spanOfItem, spanOfLines } from '../style'
import { installInNuxt } from './nuxt'
import { piniaIn } from './reach'
import { removeExportsOf, statementOf } from './stores'

export function install(plan: Plan): void {
  const { root, app } = plan.model
  if (root.isMadeByFramework) return installInNuxt(plan)
  const start = { file: app.shape.file, line: 1, column: 1 }
  if (!root.creation)
    throw new Obstacle(
      start,
      "The store isn't made by one call of createStore or new Vuex.Store. Make it so, without a subclass.",
    )
  if (!root.installs.length)
    throw new Obstacle(
      root.creation,
      'No app.use(store) or new Vue({ store }) was found, beside which to install Pinia. Install the store in that way.',
    )
  if (root.ownPinias.length > 1)
    throw new Obstacle(root.ownPinias[1], 'The app makes more than one Pinia. Make one.')

  if (root.isSingleton && !root.piniaFile) createPiniaFile(plan)
  const [own] = root.ownPinias
  if (own && root.isSingleton && !root.piniaFile) shareOwnPinia(plan, own)
  for (const placed of root.installs)
    installAt(
      plan,
      placed,
      !!own && (own.file === placed.file || /\bpinia\b\s*[,)}:\n]/.test(placed.file.source.text)),
    )
  if (!plan.keepsVuex) removeVuex(plan)
  else if (plan.vuexName) {
    const { file, path } = root.creation
    const { end } = plan.draftOf(file).style
    plan
      .draftOf(file)
      .replace({ start: path.parent.start, end: path.node.start }, `const ${plan.vuexName} = `)
    plan.draftOf(file).insert(path.parent.end, `\n\nexport default ${plan.vuexName}${end}`)
  }
}

function createPiniaFile(plan: Plan): void {
  const { creation, isVue2 } = plan.model.root
  const { quote, end, braces } = plan.draftOf(creation!.file).style
  if (isFile(plan.piniaFile))
    throw new Obstacle(
      { file: plan.piniaFile, line: 1, column: 1 },
      'Pinia is to be made in this file. Rename it, or export createPinia() from it as "pinia".',
    )
  const lines = [
    `import ${braces(isVue2 ? 'createPinia, PiniaVuePlugin' : 'createPinia')} from ${quote('pinia')}${end}`,
    ...(isVue2
      ? [`import Vue from ${quote('vue')}${end}`, '', `Vue.use(PiniaVuePlugin)${end}`]
      : []),
    '',
    '// Code outside components hands this to a store, which then works before the app is mounted.',
    `export const pinia = createPinia()${end}`,
  ]
  plan.created.set(plan.piniaFile, `${lines.join('\n')}\n`)
}

/** The app's own Pinia becomes the one that code outside components can import. */
function shareOwnPinia(plan: Plan, { file, path }: Placed): void {
  const draft = plan.draftOf(file)
  draft.replace(
    path.node,
    draft.imported(
      plan.requestFor(file, plan.piniaFile),
      'pinia',
      draft.has('pinia') ? 'sharedPinia' : 'pinia',
    ),
  )
}

function installAt(plan: Plan, { file, path }: Placed, hasPinia: boolean): void {
  const draft = plan.draftOf(file)
  const { root } = plan.model
  const pinia = (): string =>
    root.isSingleton ? piniaIn(plan, file) : `${draft.imported('pinia', 'createPinia')}()`
  if (path.is('ObjectProperty')) {
    if (hasPinia)
      return plan.keepsVuex ? undefined : draft.replace(spanOfItem(file.source.text, path.node), '')
    if (!root.isSingleton && root.isVue2) {
      const vue = file.source.slice((path.parentPath!.parentPath as Path).get('callee').node)
      const statement = statementOf(path)
      draft.insert(
        statement.node.start,
        `${vue}.use(${draft.imported('pinia', 'PiniaVuePlugin')})${draft.style.end}\n\n`,
      )
    }
    const option = `pinia: ${pinia()}`.replace(/^pinia: pinia$/, 'pinia')
    const isTall = !file.source.text
      .slice(file.source.text.lastIndexOf('\n', path.node.start), path.node.start)
      .trim()
    return plan.keepsVuex
      ? draft.insert(
          path.node.end,
          `,${isTall ? `\n${file.source.indentAt(path.node.start)}` : ' '}${option}`,
        )
      : draft.replace(path.node, option)
  }

  const call = path.parentPath!
  const receiver = call.get('callee').get('object').node
  // In a chain with a line for each call, the new one gets its own.
  const [gap] = /^\s*/.exec(file.source.slice({ start: receiver.end, end: call.node.end }))!
  if (plan.keepsVuex)
    return hasPinia ? undefined : draft.insert(receiver.end, `${gap}.use(${pinia()})`)
  if (!hasPinia) return draft.replace({ start: path.node.start, end: call.node.end - 1 }, pinia())
  const isStatement = call.parent.type === 'ExpressionStatement' && receiver.type === 'Identifier'
  draft.replace(
    isStatement
      ? spanOfLines(file.source.text, call.parent)
      : { start: receiver.end, end: call.node.end },
    '',
  )
}

function removeVuex(plan: Plan): void {
  const { app, root } = plan.model
  const { file, path } = root.creation!
  const statement = statementOf(path)
  plan.statementAt(file, statement).isRemoved = true
  const declarator = path.findParent(
    (each) => each.is('VariableDeclarator') && unwrap(each.get('init')).node === path.node,
  )
  const variable = declarator && variableOf(declarator.get('id'))
  if (variable) removeExportsOf(plan.draftOf(file), variable.references)

  for (const { file: other, text } of app.graph.sources) {
    const user =
      /\.use\(\s*Vuex\s*\)/.test(text) && !app.isTest(other) ? app.fileAt(other) : undefined
    for (const each of user?.parsed.script.path.list('body') ?? []) {
      const call = each.is('ExpressionStatement') ? each.get('expression') : undefined
      const isInstall =
        call?.is('CallExpression') &&
        calleeName(call.node) === 'use' &&
        /^\w+\.use\(\s*Vuex\s*\)$/.test(user!.source.slice(call.node))
      if (isInstall) plan.statementAt(user!, each).isRemoved = true
    }
  }
}
