// `vuex-asr eject`: writes the compiler's plain output into the sources.
import { AsrError } from '../../diagnostics/diagnostic'
import { readIfThere, realPathOf, shownPath } from '../../project/files'
import { openProject } from '../../project/open'
import { SetupError } from '../../project/options'
import type { Project } from '../../project/project'
import { format } from '../changes/format'
import { withLock } from '../changes/lock'
import { findUnfinished, finishWriting, refusalNotes, write } from '../changes/write'
import type { FileChange } from '../changes/write'
import { assertFolder } from '../check/report'
import { Ejector } from './ejector'
import { HelperFile } from './helper-file'
import { detachTypes, ejectNotesFor, runtimeImportsIn } from './remains'
import type { EjectReport } from './report'

const EJECT_JOURNAL = '.vuex-asr-eject.json'

export interface EjectOptions {
  /** The files to eject. The default is all of the project's files. */
  files?: string[]
  store?: string
  write?: boolean
  force?: boolean
}

export interface Ejected {
  report: EjectReport
  changes: FileChange[]
}

export function ejectFolder(folder: string, options: EjectOptions): Ejected {
  const project = openProject(assertFolder(folder), options.store, false)
  const { root } = project
  try {
    return withLock(root, !!options.write, () => {
      const unfinished = findUnfinished<Ejected>(root, EJECT_JOURNAL)
      if (unfinished && (!options.write || finishWriting(root, EJECT_JOURNAL, unfinished)))
        return unfinished
      const ejected = plan(project, options.files)
      if (options.write) write(root, EJECT_JOURNAL, ejected, !!options.force)
      else ejected.report.notes.push(...refusalNotes(ejected.changes, !!options.force))
      return ejected
    })
  } finally {
    project.store.close()
  }
}

function plan(project: Project, given: string[] | undefined): Ejected {
  const { root, graph } = project
  const all = graph.contentsOf(root).files
  const chosen = given?.map((file) => realPathOf(file))
  const foreign = chosen?.find((file) => !all.includes(file))
  if (foreign) throw new SetupError(`${shownPath(foreign)} is no source file of this project.`)
  refuseUnreadStore(project)

  const helpers = new HelperFile(project)
  const ejector = new Ejector(project, all, helpers)
  const texts = ejector.eject(chosen ?? all)
  const left = [...ejector.left, ...runtimeImportsIn(project, all)]
  for (const [file, text] of helpers.files) texts.set(file, text)

  const formatted = format(
    root,
    Array.from(texts, ([file, after]) => ({
      file,
      before: graph.textOf(file),
      after,
    })),
  )
  const changes: FileChange[] = formatted.jobs.map(({ file, before, after }) => ({
    file,
    before: readIfThere(file) === undefined ? undefined : before,
    after,
  }))
  if (!left.length) changes.push(...detachTypes(project))
  const report = {
    files: changes.map(({ file }) => shownPath(file)).sort(),
    left: left.map((place) => ({ ...place, file: shownPath(place.file) })),
    notes: [
      ...ejector.types.notes,
      ...formatted.notes,
      ...(left.length ? [] : ejectNotesFor(project)),
    ],
  }
  return { report, changes }
}

/**
 * Without the store's shape, the compiler has to assume that every module is registered
 * dynamically, and such bindings need the runtime.
 */
function refuseUnreadStore({ store: { reading, isOnPinia } }: Project): void {
  if ('failure' in reading && !isOnPinia) throw new AsrError(reading.failure)
}
