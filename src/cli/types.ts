// `vuex-asr types`: writes the store's type declarations, or checks that they are current.
import { resolve } from 'node:path'
import { AsrError } from '../diagnostics/diagnostic'
import { shownPath } from '../project/files'
import { openProject } from '../project/open'
import { assertFolder } from '../tools/check/report'
import { typesPathOf } from '../tools/types/output-path'
import { otherDeclarationsIn, staleAmong, typesOf, writeTypes } from '../tools/types/project'
import { count, EXIT, printDiagnostic } from './terminal'

function printWarning(text: string): void {
  process.stderr.write(`${text}\n`)
}

export function types(
  folder: string,
  flags: { store?: string; out?: string; check?: boolean },
): number {
  const project = openProject(assertFolder(folder), flags.store, false)
  const output = typesPathOf(project.root, flags.out ? resolve(flags.out) : project.options.dts)
  try {
    if (project.store.hasOnlyPinia) {
      process.stdout.write(
        "Nothing to do: Pinia's stores have their own types, which the language plugin uses.\n",
      )
      return EXIT.clean
    }
    const { files, names, shortfall } = typesOf(project, output)
    if (shortfall) printWarning(shortfall)
    for (const file of otherDeclarationsIn(project.root))
      printWarning(`${shownPath(file)} declares $store too, and may win. Remove that declaration.`)

    const stale = flags.check ? staleAmong(files) : writeTypes(files)
    if (flags.check && stale.length) {
      printWarning(`Not current: ${stale.map(shownPath).join(', ')}. Run vuex-asr types.`)
      return EXIT.findings
    }
    const done = stale.length ? `Wrote ${shownPath(output)}` : `${shownPath(output)} is current`
    process.stdout.write(
      `${done}: ${count(names.total, 'name')}, ${names.typed.toLocaleString('en')} with a type.\n`,
    )
    return EXIT.clean
  } catch (error) {
    if (!(error instanceof AsrError)) throw error
    printDiagnostic(process.stderr, error.diagnostic)
    return EXIT.couldNotRun
  }
}
