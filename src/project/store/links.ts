// Finds the files that a store can reach through imports, re-exports and function arguments. The
// check needs these links before it follows the store through any one file.
import { exportsIn } from '../../syntax/exports'
import { importOf } from '../../syntax/imports'
import { possibleRequests } from '../../syntax/requests'
import { scopeOf } from '../../syntax/scope'
import { escapeRegExp } from '../../syntax/text'
import { constantOf, variableOf } from '../../syntax/values'
import { fromTree } from '../files/graph'
import type { ModuleGraph } from '../files/graph'
import type { KnownFile } from '../files/known'
import { HANDING_CALL, MAY_EXPORT_AN_IMPORT } from './text-tests'
import type { Links } from './types'

/** Captures `name` in `export const name` and `export function name`. */
const EXPORTED = /\bexport\s+(?:const|(?:async\s+)?function)\s+([\w$]+)/g

/**
 * Defines the tracker question that computes `Links` from the Vuex store's file and Pinia's files.
 */
export function linksQuestion(
  graph: ModuleGraph,
): (storeFile: string, piniaFiles: string[]) => Links {
  const { tracker, files } = graph
  const receiversOf = tracker.derive('receivers', (path: string) =>
    calledWithStore(graph, files.withText(path, graph.textOf(path))),
  )
  const reexportedBy = tracker.derive('reexports', (path: string) =>
    path.endsWith('.vue') || !MAY_EXPORT_AN_IMPORT.test(graph.textOf(path))
      ? []
      : reexportsIn(graph, files.onDisk(path)!),
  )

  /** Returns `starts` and the files that re-export from them, directly or indirectly. */
  function withBarrels(starts: string[]): Set<string> {
    const found = new Set(starts)
    for (const path of found)
      for (const importer of graph.possibleImportersOf(path))
        if (reexportedBy(importer).includes(path)) found.add(importer)
    return found
  }

  return tracker.deriveWide('links', (storeFile: string, piniaFiles: string[]): Links => {
    const { files: all, tests, folders } = graph.contentsOf(graph.root)
    const isApp = (path: string): boolean => !tests.has(path)
    const exporters = withBarrels([storeFile])
    const importers = [...exporters, ...withBarrels(piniaFiles)].flatMap(graph.possibleImportersOf)
    const receivers = new Set(all.filter(isApp).flatMap(receiversOf))
    return {
      exporters,
      importers: new Set([...importers, ...piniaFiles]),
      receivers: new Map(
        Array.from(receivers, (path) => [path, graph.possibleImportersOf(path).filter(isApp)]),
      ),
      tests,
      folders,
      fileCount: all.length,
    }
  })
}

/** Returns the files that export a function which `file` may call with a part of the store. */
function calledWithStore({ resolver }: ModuleGraph, file: KnownFile): string[] {
  const { file: path, text } = file.source
  const called = [...new Set(Array.from(text.matchAll(HANDING_CALL), ([, name]) => name))]
  if (!called.length) return []
  const callsOwn = [...text.matchAll(EXPORTED)].some(([, name]) => called.includes(name))
  // Parse the file only if one of the called names seems to be in an import statement.
  const mayImportOne = possibleRequests(text).some(({ offset }, at, requests) =>
    new RegExp(`\\bimport\\b[^]*\\b(${called.map(escapeRegExp).join('|')})\\b`).test(
      text.slice(requests[at - 1]?.offset ?? 0, offset),
    ),
  )
  const requests = mayImportOne
    ? fromTree(file, ({ script }) =>
        called.flatMap((name) => importOf(scopeOf(script.path).find(name)?.declaration) ?? []),
      )
    : []
  const others = requests?.flatMap(({ request }) => resolver.guess(request, path) ?? []) ?? []
  return callsOwn ? [path, ...others] : others
}

/** Returns the files from which `file` re-exports something unchanged. */
function reexportsIn({ resolver }: ModuleGraph, file: KnownFile): string[] {
  const requests = fromTree(file, ({ script }) => {
    const { named, stars } = exportsIn(script.path)
    const origins = [...named.values()].flatMap((each) =>
      'request' in each ? each : (importOf(variableOf(constantOf(each))?.declaration) ?? []),
    )
    return [...stars, ...origins.map(({ request }) => request)]
  })
  return requests?.flatMap((request) => resolver.guess(request, file.source.file) ?? []) ?? []
}
