// One inspection of a file, which all the rules share.
import { dirname } from 'node:path'
import type { Rule } from 'eslint'
import { emptyReport } from '../../check'
import type { Report } from '../../check'
import { AsrError, formatLocation } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'
import { packageRootOf } from '../../files'
import { openProject } from '../../project/open'
import type { Project } from '../../project/project'
import { fileOf, sourceCodeOf } from './context'

type Findings = Report & { source: Source }

const projects = new Map<string, Project>()
const known = new WeakMap<object, Findings>()

export function findingsOf(context: Rule.RuleContext): Findings {
  const [filename, sourceCode] = [fileOf(context), sourceCodeOf(context)]
  if (!known.has(sourceCode)) {
    const source = new Source(filename, sourceCode.text)
    const root = packageRootOf(dirname(filename)) ?? context.cwd ?? process.cwd()
    // An editor keeps its linter running.
    if (!projects.has(root)) projects.set(root, openProject(root, undefined, 'error', false))
    known.set(sourceCode, { ...inspect(projects.get(root)!, source), source })
  }
  return known.get(sourceCode)!
}

function inspect(project: Project, source: Source): Report {
  const { store } = project
  if (!project.includes(source.file)) return emptyReport()
  // An editor's process outlives edits of the store.
  if (store.isOutdated || store.gainsFrom(source.file)) store.forget()
  try {
    const report = project.inspect(source)
    if (!report.unchecked || !('failure' in store.reading)) return report
    const { failure } = store.reading
    const message = `${formatLocation(failure.loc)}: ${failure.message}`
    const here = { ...failure, message, loc: source.locate(0), length: 0 }
    return { ...report, diagnostics: [...report.diagnostics, here] }
  } catch (error) {
    if (!(error instanceof AsrError)) throw error
    return { ...emptyReport(), diagnostics: [error.diagnostic] }
  }
}
