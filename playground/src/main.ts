// The page. Whatever it shows of the user's code, or of the frame's messages, is set as text.
import { compile, toRunnable } from './compiler'
import type { Result } from './compiler'
import { OutputView, SourceEditor } from './editors'
import { FILE_NAMES } from './files'
import type { FileName, Files } from './files'
import { fromHash, toHash } from './link'
import { PRESETS } from './presets'
import type { FromFrame, StoreNames } from './protocol'
import { Sandbox } from './sandbox'

const PAUSE_MS = 300
const KEPT_LINES = 200

const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind
const create = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] => Object.assign(document.createElement(tag), properties)

let files: Files
let current: FileName = 'Parent.vue'
let results: Record<FileName, Result> | undefined
/** Code from a link waits for a click. */
let mayRun = true
let sandbox: Sandbox | undefined
let pause: ReturnType<typeof setTimeout> | undefined

const output = new OutputView(byId('output'))
const editor = new SourceEditor(byId('source'), (text) => {
  files = { ...files, [current]: text }
  clearTimeout(pause)
  pause = setTimeout(restart, PAUSE_MS)
})

function log(text: unknown, className: string = ''): void {
  const list = byId('log')
  list.append(create('li', { textContent: String(text), className }))
  if (list.childElementCount > KEPT_LINES) list.firstElementChild!.remove()
  list.scrollTop = list.scrollHeight
}

function logFailure(work: () => void): void {
  try {
    work()
  } catch (error) {
    log(error, 'problem')
  }
}

function showResults(): void {
  if (!results) return
  const { code = '', diagnostics } = results[current]
  output.show(current, files[current], code)
  editor.mark(diagnostics)
  const items = FILE_NAMES.flatMap((name) =>
    results![name].diagnostics.map((diagnostic) => {
      const { loc, message, severity } = diagnostic
      const textContent = `${name}:${loc.line}:${loc.column} ${message}`
      const item = create('li', { className: severity })
      item.append(
        create('button', { textContent, onclick: () => (open(name), editor.goTo(diagnostic)) }),
      )
      return item
    }),
  )
  byId('diagnostics').replaceChildren(...items)
}

function build(names: StoreNames | undefined): void {
  const built = (results = compile(files, names))
  showResults()
  if (!names || FILE_NAMES.some((name) => built[name].code === undefined)) return
  const modules = FILE_NAMES.map((name) => [name, toRunnable(name, built[name].code!)] as const)
  sandbox!.send({ is: 'app', modules: Object.fromEntries(modules) })
}

/** The store runs first, in a new frame, as compiling and checking need its names. */
function restart(): void {
  sandbox?.close()
  byId('log').replaceChildren()
  byId('consent').hidden = mayRun
  if (!mayRun) return logFailure(() => build(undefined))

  let hasNames = false
  function fail(cause: unknown): void {
    log(cause, 'problem')
    if (!hasNames) logFailure(() => build(undefined))
  }
  function onMessage(message: FromFrame): void {
    if (message.is === 'ready')
      sandbox!.send({
        is: 'store',
        modules: { 'store.js': toRunnable('store.js', files['store.js']) },
      })
    else if (message.is === 'commit') log(message.text)
    else if (message.is === 'problem') fail(message.text)
    else if (message.is === 'names' && !hasNames) {
      hasNames = true
      build(message.names)
    }
  }
  sandbox = new Sandbox(byId('app'), (message) => {
    try {
      onMessage(message)
    } catch (error) {
      fail(error)
    }
  })
}

function open(name: FileName): void {
  current = name
  for (const button of byId('files').children)
    button.ariaPressed = String(button.textContent === name)
  editor.open(name, files[name])
  showResults()
}

function load(given: Files, isTrusted: boolean): void {
  clearTimeout(pause)
  files = given
  mayRun = isTrusted
  results = undefined
  open('Parent.vue')
  restart()
}

function loadFromLink(): void {
  const linked = fromHash(location.hash)
  byId('status').textContent = location.hash && !linked ? 'That link is damaged.' : ''
  byId<HTMLSelectElement>('preset').selectedIndex = linked ? -1 : 0
  load(linked ?? PRESETS[0].files, !linked)
}

async function share(): Promise<void> {
  history.replaceState(null, '', toHash(files))
  try {
    await navigator.clipboard.writeText(location.href)
    byId('status').textContent = 'Copied.'
  } catch {
    byId('status').textContent = 'The address bar has the link.'
  }
}

byId('files').append(
  ...FILE_NAMES.map((name) => create('button', { textContent: name, onclick: () => open(name) })),
)
byId('preset').append(...PRESETS.map(({ title }) => new Option(title)))
byId('preset').onchange = () =>
  load(PRESETS[byId<HTMLSelectElement>('preset').selectedIndex].files, true)
byId('share').onclick = share
byId('run').onclick = () => ((mayRun = true), restart())
addEventListener('hashchange', loadFromLink)
loadFromLink()
