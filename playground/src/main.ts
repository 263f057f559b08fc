// The page. Whatever it shows of the user's code, or of the frame's messages, is set as text.
import { draftIds, draftOf, lastOpenId, rememberOpen, saveDraft } from './drafts'
import type { Draft } from './drafts'
import { OutputView, SourceEditor } from './editors'
import { differ, FILE_NAMES } from './files'
import type { FileName, Files } from './files'
import { fromHash, toHash } from './link'
import { PRESETS } from './presets'
import type { Problem } from './problem'
import { KEPT_LINES } from './protocol'
import type { LogLine } from './protocol'
import { Run } from './run'

const PAUSE_MS = 300
const NEEDS_RUN =
  '<!-- On Pinia, the output depends on the store. It shows once the store has run. -->'
const HAS_ERROR = '<!-- The build makes nothing of this file until its error is mended. -->'
const REASONS = {
  link: "This code came with a link, and hasn't run.",
  unfinished: "This code didn't finish when it last ran.",
}

const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind
const create = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] => Object.assign(document.createElement(tag), properties)
const say = (text: string): void => void (byId('status').textContent = text)

/** By their ids, the files of the presets and of the links that this page has opened. */
const originals = new Map(PRESETS.map(({ id, files }) => [id, files]))
let example: string
let draft: Draft
let current: FileName = 'Parent.vue'
let run: Run | undefined
let pause: ReturnType<typeof setTimeout> | undefined

const output = new OutputView(byId('output'))
const editor = new SourceEditor(byId('source'), (text) => edit({ ...draft.files, [current]: text }))

function edit(files: Files): void {
  draft = { ...draft, files }
  forgetLink()
  save(draft.waits)
  clearTimeout(pause)
  pause = setTimeout(restart, PAUSE_MS)
}

/** Or a reload would bring the link's text back. */
function forgetLink(): void {
  history.replaceState(null, '', location.pathname + location.search)
  rememberOpen(example)
  say('')
}

function save(waits: Draft['waits']): void {
  const { files } = draft
  const isEdited = differ(files, originals.get(example))
  if (!saveDraft(example, isEdited ? { files, waits } : undefined) && isEdited)
    say("This browser doesn't save your work. Copy a link to keep it.")
  listExamples()
}

function listExamples(): void {
  const edited = draftIds()
  const others = [...edited, ...originals.keys(), example].sort()
  const ids = [...new Set([...PRESETS.map(({ id }) => id), ...others])]
  const options = ids.map((id, at) => {
    const title = PRESETS[at]?.title ?? `Link ${at - PRESETS.length + 1}`
    return new Option(edited.includes(id) ? `${title} (edited)` : title, id, false, id === example)
  })
  byId('preset').replaceChildren(...options)
  byId('reset').hidden = !edited.includes(example)
}

function log(lines: LogLine[]): void {
  const list = byId('log')
  for (const { kind, text } of lines.slice(-KEPT_LINES))
    list.append(create('li', { textContent: String(text), className: String(kind) }))
  while (list.childElementCount > KEPT_LINES) list.firstElementChild!.remove()
  list.scrollTop = list.scrollHeight
}

function itemFor({ severity, message, place }: Problem): HTMLElement {
  const item = create('li', { className: severity })
  const textContent = place ? `${place.file}:${place.line}:${place.column} ${message}` : message
  const onclick = (): void => place && (open(place.file), editor.goTo(place))
  item.append(create('button', { textContent, onclick }))
  return item
}

function showResults(): void {
  if (!run?.results) return
  const { files, names, problems } = run
  const { compiled, problems: own } = run.results[current]
  const hasError = own.some(({ severity }) => severity === 'error')
  const needsRun = compiled && !names && /['"]pinia['"]/.test(files['store.js'])
  const code = needsRun ? NEEDS_RUN : (compiled?.code ?? (hasError ? HAS_ERROR : files[current]))
  output.show(current, needsRun || code === HAS_ERROR ? code : files[current], code)
  byId('stopped').hidden = run.state !== 'down' || !!draft.waits
  editor.mark(problems.filter((each): each is Required<Problem> => each.place?.file === current))
  byId('diagnostics').replaceChildren(...problems.map(itemFor))
}

function restart(): void {
  clearTimeout(pause)
  run?.close()
  byId('log').replaceChildren()
  byId('stopped').hidden = true
  byId('consent').hidden = !draft.waits
  byId('reason').textContent = draft.waits ? REASONS[draft.waits] : ''
  // If this run freezes the page, the next visit finds the mark.
  save(draft.waits ?? 'unfinished')
  const onEnd = (isEndless: boolean): void => save(isEndless ? 'unfinished' : draft.waits)
  run = new Run(draft.files, { onChange: showResults, onLog: log, onEnd })
  run.start(draft.waits ? undefined : byId('app'))
}

/** A run that the user leaves before it has started has frozen nothing, so its mark goes. */
function leave(): void {
  if (run?.state === 'starting') save(draft.waits)
}

function open(name: FileName): void {
  current = name
  for (const button of byId('files').children)
    button.ariaPressed = String(button.textContent === name)
  editor.open(example, name, draft.files[name])
  showResults()
}

function load(id: string): void {
  const isPreset = PRESETS.some((each) => each.id === id)
  example = id
  draft = draftOf(id) ?? { files: originals.get(id)!, waits: isPreset ? undefined : 'link' }
  restart()
  open('Parent.vue')
}

/** The id for a link's files. A link that was copied here stands for the example that it was copied from. */
function idOfLink(files: Files): string {
  const same = [lastOpenId() ?? '', ...originals.keys()].find(
    (id, at) =>
      (at === 0 || id.startsWith('link-')) &&
      !differ(files, draftOf(id)?.files ?? originals.get(id)),
  )
  const id = same ?? `link-${Date.now()}`
  if (!same) originals.set(id, files)
  return id
}

function loadFromAddress(): void {
  leave()
  const linked = fromHash(location.hash)
  const id = linked ? idOfLink(linked) : (lastOpenId() ?? '')
  say(location.hash && !linked ? 'That link is damaged.' : '')
  load(originals.has(id) || draftOf(id) ? id : PRESETS[0].id)
}

function chooseExample(): void {
  const { value } = byId<HTMLSelectElement>('preset')
  leave()
  load(value)
  forgetLink()
}

function runWaitingCode(): void {
  draft = { files: draft.files }
  restart()
  // The button is hidden now, and would drop the focus.
  byId('app-title').focus()
}

function discardEdits(): void {
  if (!confirm('Discard your edits of this example?')) return
  saveDraft(example, undefined)
  load(originals.has(example) ? example : PRESETS[0].id)
  forgetLink()
}

/** Takes another tab's edits, which this one's next save would otherwise replace. */
function followOtherTab(): void {
  const files = draftOf(example)?.files ?? originals.get(example)
  if (files && differ(files, draft.files)) {
    draft = { ...draft, files }
    open(current)
    say('Another tab has edited this example. Edit it here to run it again.')
  }
  listExamples()
}

async function share(): Promise<void> {
  history.replaceState(null, '', toHash(draft.files))
  rememberOpen(example)
  try {
    await navigator.clipboard.writeText(location.href)
    say('Copied.')
  } catch {
    say('The address bar has the link.')
  }
}

byId('files').append(
  ...FILE_NAMES.map((name) => create('button', { textContent: name, onclick: () => open(name) })),
)
byId('preset').onchange = chooseExample
byId('reset').onclick = discardEdits
byId('share').onclick = share
byId('run').onclick = runWaitingCode
addEventListener('pagehide', leave)
addEventListener('hashchange', loadFromAddress)
addEventListener('storage', followOtherTab)
loadFromAddress()
