// Finds the code that still needs a forwarding module once the Vuex store is gone, such as a glob
// or a test that imports it.
import { BRIDGE_FILE } from '../../../project/files'
import { exportNameAt } from '../../../syntax/exports'
import { importOf } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { MAY_REQUEST_FOLDER } from '../../../syntax/requests'
import { scopeOf } from '../../../syntax/scope'
import { variableOf } from '../../../syntax/values'
import { declaredIn } from '../../../syntax/variables'
import type { Texts } from '../../changes/texts'
import type { Remnant } from '../plan/types'
import { statementOf } from '../rewrite/stores'

type BridgeHolder = Omit<Remnant, 'code'>

/**
 * Returns the places that keep an import of the bridge alive in `finished`. If none is found,
 * returns the uses of the bridge themselves, unless `hasCause` says that other places explain them.
 */
export function holdersOfBridge(
  bridged: Texts,
  finished: Texts,
  hasCause: boolean,
): BridgeHolder[] {
  const { graph } = finished
  const files = [...new Set([...finished.changed.keys(), ...graph.search(/vuex-bridge/)])]
  const uses = new Map(files.map((path) => [path, usesOfBridge(finished.programOf(path))]))
  const held = files.filter((path) => uses.get(path)!.length)
  const at = (texts: Texts, path: string, offset: number): BridgeHolder => ({
    texts,
    location: texts.sourceOf(path).locate(offset),
  })

  const globs = graph
    .search(MAY_REQUEST_FOLDER)
    .filter((path) => graph.importedByPattern(path).some((each) => held.includes(each)))
    .map((path) => at(bridged, path, bridged.textOf(path).search(MAY_REQUEST_FOLDER)))
  const imports = held.flatMap((path) => {
    const names = exportsMadeOf(uses.get(path)!)
    return graph
      .possibleImportersOf(path)
      .filter((importer) => !held.includes(importer))
      .flatMap((importer) =>
        finished
          .requestsOf(importer)
          .filter(
            (each) =>
              finished.resolve(each.request, importer) === path &&
              each.names.some((name) => names.has(name)),
          )
          .map((each) => at(finished, importer, each.path?.node.start ?? 0)),
      )
  })
  const causes = [...globs, ...imports]
  return causes.length || hasCause
    ? causes
    : held.map((path) => at(finished, path, uses.get(path)![0].node.start))
}

const usesOfBridge = (program: Path | undefined): Path[] =>
  [...(program ? scopeOf(program).variables.values() : [])]
    .filter(({ declaration }) => BRIDGE_FILE.test(importOf(declaration)?.request ?? ''))
    .flatMap(({ references }) => references)

/** Returns the names of the exports that depend on `uses`, directly or through variables. */
function exportsMadeOf(uses: Path[]): Set<string> {
  const names = new Set(['*'])
  const statements = new Map(uses.map(statementOf).map((each) => [each.node, each]))
  for (const statement of statements.values()) {
    if (statement.is('ExportDefaultDeclaration')) names.add('default')
    for (const { id } of declaredIn(statement))
      for (const use of variableOf(id)?.references ?? []) {
        const name = exportNameAt(use, id.node.name)
        if (name) names.add(name)
        else if (!statements.has(statementOf(use).node))
          statements.set(statementOf(use).node, statementOf(use))
      }
  }
  return names
}
