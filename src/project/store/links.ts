// How the store gets from file to file, as far as the check needs to know before it follows it.
import { fromTree } from '../files/graph'
import type { ModuleGraph } from '../files/graph'
import type { KnownFile } from '../files/known'
import { exportsIn } from '../../syntax/exports'
import { importOf } from '../../syntax/imports'
import { possibleRequests } from '../../syntax/requests'
import { scopeOf } from '../../syntax/scope'
import { escapeRegExp } from '../../syntax/text'
import { constantOf, variableOf } from '../../syntax/values'
import { HANDING_CALL, MAY_EXPORT_AN_IMPORT } from './text-tests'
import type { Links } from './types'

const EXPORTED = /\bexport\s+(?:const|(?:async\s+)?function)\s+([\w$]+)/g

/** The question for a graph's links, given the Vuex store's file and those of Pinia's. */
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

  function withBarrels(starts: string[]): Set<string> {
    const found = new Set(starts)
    for (const path of found)
      for (const importer of graph.possibleImportersOf(path))
        if (reexportedBy(importer).includes(path)) found.add(importer)
    return found
  }

  return tracker.derive('links', (storeFile: string, piniaFiles: string[]): Links => {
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

/** The files of the functions that this one may hand a part of the store to. */
function calledWithStore({ resolver }: ModuleGraph, file: KnownFile): string[] {
  const { file: path, text } = file.source
  const called = [...new Set(Array.from(text.matchAll(HANDING_CALL), ([, name]) => name))]
  if (!called.length) return []
  const callsOwn = [...text.matchAll(EXPORTED)].some(([, name]) => called.includes(name))
  // Parsing is spared unless one of those names stands before a request.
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

/** The files of which this one exports something as it is. */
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
