// Rewrites `commit(isOn ? 'stop' : 'start')` as `store[isOn ? 'stop' : 'start']()`.
import type { Entry } from '../../check/use'
import type { Span } from '../../diagnostics/source'
import type { TypeKind } from '../../shape/types'
import type { Path } from '../../syntax/path'
import { spanOf } from '../app'
import type { AppFile } from '../app'
import { choicesOf, chooserOf } from '../choices'
import type { Plan } from '../plan'
import { movedResponders, refuseOddCall, withBrackets } from './names'
import { storeAt } from './reach'

export function rewriteChoice(plan: Plan, file: AppFile, entry: Entry): void {
  const module = chooserOf(plan.model.modules, file, entry)
  if (!module || !plan.moving.has(module)) return
  const call = entry.use.path!
  const placed = { file, path: call }
  const draft = plan.draftOf(file)
  plan.attempt([module], () => {
    refuseOddCall(placed)
    for (const { path, reached } of choicesOf(file, entry)!) {
      const kind = reached[0] as TypeKind
      const [{ key }] = movedResponders(plan, placed, kind, reached[1])
      const name = module.nameOf(kind, key)
      if (name !== file.references.nameOf(path).text)
        draft.replace(path.node, draft.style.quote(name))
    }
    const own = (path: Path): Span => withBrackets({ file, path })
    const [name, payload, ...options] = call.list('arguments')
    const { start, end } = spanOf(placed)
    const store = storeAt(plan, { file, path: call.get('callee') }, module)
    draft.replace({ start, end: own(name).start }, `${store}[`)
    if (!payload) return draft.replace({ start: own(name).end, end }, ']()')
    const between = { start: own(name).end, end: own(payload).start }
    draft.replace(between, `](${file.source.slice(between).replace(/^\s*, */, '')}`)
    if (options.length)
      draft.replace({ start: own(payload).end, end: own(options.at(-1)!).end }, '')
  })
}
