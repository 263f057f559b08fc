// Plans, rewrites and verifies a move. If a file fails, plans again with fewer changes to it.
import { shownPath } from '../../project/files'
import { format } from '../changes/format'
import type { Texts } from '../changes/texts'
import { verify } from '../changes/verify'
import type { Fault } from '../changes/verify'
import type { AppAnalysis } from './analyze'
import type { VuexModuleNode } from './analyze/modules'
import { withoutBridge } from './finish'
import { DeadCode } from './finish/dead-code'
import { makePlan } from './plan'
import { RESTRICTION_LEVELS } from './plan/types'
import type { BridgeUse, MigrationPlan, Remnant, FileRestrictions } from './plan/types'
import { rewriteAll } from './rewrite'

export interface Move {
  plan: MigrationPlan
  /** The formatted and verified texts to write. */
  texts: Texts
  remnants: Remnant[]
  notes: string[]
}

type FileFailure = Pick<Fault, 'file' | 'message'> & Pick<BridgeUse, 'code'>

export function move(
  analysis: AppAnalysis,
  asked: Set<VuexModuleNode>,
  keepsBridge: boolean,
  restrictions: FileRestrictions = new Map(),
): Move {
  const plan = makePlan(analysis, asked, restrictions)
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

/**
 * Returns the restrictions for the next plan. A file that disturbs the load order moves up one
 * level each time. After any other failure, the file is left untouched.
 */
function withFailures(
  { restrictions, analysis }: MigrationPlan,
  failures: FileFailure[],
): FileRestrictions {
  const next = new Map(restrictions)
  for (const { code, message, ...failure } of failures) {
    // If an untouched file still fails, the move as a whole is to blame, so the store's file is
    // restricted instead.
    const file =
      restrictions.get(failure.file)?.level === 'untouched' ? analysis.app.shape.file : failure.file
    const tried = RESTRICTION_LEVELS.indexOf(restrictions.get(file)?.level as never)
    if (tried === RESTRICTION_LEVELS.length - 1)
      throw new Error(`${shownPath(failure.file)} can't be rewritten: ${message}`)
    const isMild = code === 'load-order' && next.get(file)?.level !== 'untouched'
    next.set(file, { level: isMild ? RESTRICTION_LEVELS[tried + 1] : 'untouched', code, message })
  }
  return next
}
