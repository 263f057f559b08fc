// Analyses and checks each linted file once, and shares the result among all the rules.
import { dirname } from 'node:path'
import type { Rule } from 'eslint'
import { asksVuex } from '../../analysis/use'
import { getOrInsert } from '../../collections'
import type { Analysis } from '../../compiler/analyze/types'
import { AsrError, formatLocation } from '../../diagnostics/diagnostic'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Source } from '../../diagnostics/source'
import { packageRootOf } from '../../project/files'
import type { KnownFile } from '../../project/files/known'
import { openProject } from '../../project/open'
import type { Project } from '../../project/project'
import { inspect } from '../../tools/check'
import { failureOf } from '../transform'
import { lintedFileOf, sourceCodeOf } from './context'

interface Findings {
  source: Source
  analysis?: Analysis
  diagnostics: Diagnostic[]
}

/**
 * The least time between two scans for changes in a large project. The ESLint command lints files
 * in quick succession, while nobody saves one file and lints another within this time.
 */
const POLL_INTERVAL_MS = 100

const projectsByRoot = new Map<string, Project>()
const findingsBySource = new WeakMap<object, Findings>()

export function findingsOf(context: Rule.RuleContext): Findings {
  const [filename, sourceCode] = [lintedFileOf(context), sourceCodeOf(context)]
  return getOrInsert(findingsBySource, sourceCode, () => {
    const root = packageRootOf(dirname(filename)) ?? context.cwd ?? process.cwd()
    const project = getOrInsert(projectsByRoot, root, () => openProject(root, undefined, 'error'))
    const file = project.files.withText(filename, sourceCode.text)
    return { source: file.source, ...findIn(project, file) }
  })
}

function findIn(project: Project, file: KnownFile): Omit<Findings, 'source'> {
  const { source } = file
  if (!project.includes(source.file)) return { diagnostics: [] }
  // An editor keeps ESLint running across edits, and doesn't report them to plugins.
  project.poll(source.file, POLL_INTERVAL_MS)
  try {
    const { analysis, entries, diagnostics } = inspect(project, file)
    const failure = asksVuex({ entries }) && failureOf(project)
    if (!failure) return { analysis, diagnostics }
    // ESLint can only report in the linted file, so the store's failure goes at its start.
    const message = `${formatLocation(failure.loc)}: ${failure.message}`
    return {
      analysis,
      diagnostics: [...diagnostics, { ...failure, message, loc: source.locate(0), length: 0 }],
    }
  } catch (error) {
    if (!(error instanceof AsrError)) throw error
    return { diagnostics: [error.diagnostic] }
  }
}
