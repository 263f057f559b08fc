// Plans, rewrites and verifies a move, and plans again without whatever has failed.
import { format } from '../changes/format'
import { shownPath } from '../../project/files'
import type { AppAnalysis } from './analyze'
import type { VuexModuleNode } from './analyze/modules'
import { withoutBridge } from './finish'
import { DeadCode } from './finish/dead-code'
import { makePlan } from './plan'
import { REMEDIES } from './plan/types'
import type { BridgeUse, MigrationPlan, Remnant, Setbacks } from './plan/types'
import { rewriteAll } from './rewrite'
import type { Texts } from '../changes/texts'
import { verify } from '../changes/verify'
import type { Fault } from '../changes/verify'

export interface Move {
  plan: MigrationPlan
  /** The texts to write, which have been formatted and verified. */
  texts: Texts
  remnants: Remnant[]
  notes: string[]
}

type FileFailure = Pick<Fault, 'file' | 'message'> & Pick<BridgeUse, 'code'>

export function move(
  analysis: AppAnalysis,
  asked: Set<VuexModuleNode>,
  keepsBridge: boolean,
  setbacks: Setbacks = new Map(),
): Move {
  const plan = makePlan(analysis, asked, setbacks)
  const retry = (failures: FileFailure[]): Move =>
    move(analysis, asked, keepsBridge, withFailures(plan, failures))
  const bridged = analysis.texts.copy()
  const errors = rewriteAll(plan, bridged)
  if (errors.length)
    return retry(errors.map(([file, message]) => ({ file, message, code: 'internal-error' })))
  new DeadCode(bridged, plan).removeFrom([...bridged.changed.keys()])

  const mayFinish =
    plan.isAllMoved && plan.onPinia.size > 0 && !plan.left.length && !analysis.root.isFolder
  const finished = mayFinish ? withoutBridge(plan, bridged) : []
  const remnants = Array.isArray(finished) ? finished : []
  const reasons: string[] = []
  if (!Array.isArray(finished)) {
    const { texts, notes, faults } = formatAndVerify(plan, finished)
    if (!faults.length && !keepsBridge) return { plan, texts, remnants, notes }
    for (const { code, location, message } of faults) {
      remnants.push({ code: code === 'load-order' ? code : 'still-vuex', location, texts })
      reasons.push(`${shownPath(location.file)}: Without the bridge, ${message}.`)
    }
  }
  const { texts, notes, faults } = formatAndVerify(plan, bridged)
  return faults.length ? retry(faults) : { plan, texts, remnants, notes: [...notes, ...reasons] }
}

function formatAndVerify(
  plan: MigrationPlan,
  given: Texts,
): { texts: Texts; notes: string[]; faults: Fault[] } {
  const texts = given.copy()
  const { graph } = texts
  const changed = [...texts.changed].flatMap(([file, after]) =>
    after ? { file, before: graph.textOf(file), after } : [],
  )
  const { jobs, notes } = format(graph.root, changed)
  for (const { file, after } of jobs) texts.set(file, after)
  return { texts, notes, faults: verify(texts, plan.analysis.loadOrder) }
}

/** A file gets the next remedy each time that it fails. Only the order of loading has milder ones than to leave it alone. */
function withFailures({ setbacks, analysis }: MigrationPlan, failures: FileFailure[]): Setbacks {
  const next = new Map(setbacks)
  for (const { code, message, ...failure } of failures) {
    // A file that isn't rewritten any more can only fail through the move as a whole.
    const file =
      setbacks.get(failure.file)?.remedy === 'untouched' ? analysis.app.shape.file : failure.file
    const tried = REMEDIES.indexOf(setbacks.get(file)?.remedy as never)
    if (tried === REMEDIES.length - 1)
      throw new Error(`${shownPath(failure.file)} can't be rewritten: ${message}`)
    const isMild = code === 'load-order' && next.get(file)?.remedy !== 'untouched'
    next.set(file, { remedy: isMild ? REMEDIES[tried + 1] : 'untouched', code, message })
  }
  return next
}
