// Chooses the files to run in order to find a project's Pinia stores. A "factory" is a function
// that calls `defineStore`, so the files that call it define stores too.
import { join, resolve } from 'node:path'
import { FILE_START, Source } from '../../diagnostics/source'
import { calleeName } from '../../syntax/babel'
import { exportsIn } from '../../syntax/exports'
import type { ParsedFile } from '../../syntax/file'
import { escapeRegExp } from '../../syntax/text'
import { glob, isFile, realPathOf, toSlashes } from '../files'
import type { ModuleGraph } from '../files/graph'
import { isSource, likelyTests, listSources } from '../files/listing'
import { dependenciesIn, workspacePackages } from '../files/packages'
import { MAY_CREATE_STORE, MAY_DEFINE_PINIA_STORE, MAY_EXPORT_AN_IMPORT } from './text-tests'

const isScript = (path: string): boolean => !path.endsWith('.vue')

export class PiniaFiles {
  /** Returns all of a file's export names if it contains a factory, and otherwise none. */
  readonly factoriesIn: (path: string) => string[]
  /**
   * Returns the store files of the workspace packages that the project depends on. A binder can
   * name such a store even if no file imports it.
   */
  readonly inWorkspace: () => string[]
  /**
   * Returns the files that may call a factory in `path`, by an import, a barrel or an auto-import.
   */
  private readonly callersOf: (path: string) => string[]

  constructor(private readonly graph: ModuleGraph) {
    const { tracker } = graph
    this.factoriesIn = tracker.derive(
      'factories',
      (path: string) => graph.read(path, factoryNames) ?? [],
    )
    this.inWorkspace = tracker.derive('workspaceStores', this.findInWorkspace.bind(this))
    this.callersOf = tracker.derive('factoryCallers', this.findCallers.bind(this))
  }

  /**
   * Returns the app's scripts to run, given the files that contain `defineStore`. Factories come
   * before their callers.
   */
  inApp(definers: string[]): string[] {
    const scripts = definers.filter(isScript)
    const factories = scripts.filter((path) => this.factoriesIn(path).length)
    const callers = factories.flatMap(this.callersOf).filter(isScript)
    return [...new Set([...factories, ...scripts, ...callers])]
  }

  /**
   * Expands the `store` option into files, split by library. Throws an `AsrError` if a glob matches
   * no source file.
   */
  named(option: string | string[] = []): { vuex: string | undefined; pinia: string[] } {
    const { root } = this.graph
    const paths = [option].flat().flatMap((entry) => {
      if (isFile(resolve(root, entry)) || !/[*{]/.test(entry)) return resolve(root, entry)
      const found = glob([toSlashes(entry)], { cwd: root, absolute: true }).filter(isSource)
      if (found.length) return found.filter((path) => this.definesStore(path))
      throw new Source(join(root, entry), '').error(
        'unreadable-store',
        FILE_START,
        'no file matches.',
      )
    })
    const isPinia = (path: string): boolean =>
      this.definesStore(path) && !MAY_CREATE_STORE.test(this.graph.textOf(path))
    const real = paths.map(realPathOf)
    return { vuex: real.find((path) => !isPinia(path)), pinia: real.filter(isPinia) }
  }

  private findInWorkspace(): string[] {
    const { root } = this.graph
    return [...workspacePackages(root)]
      .filter(([name]) => name in dependenciesIn(root))
      .flatMap(([, folder]) => {
        const sources = listSources(folder).files.filter(isScript)
        const tests = likelyTests(folder, sources)
        return sources.filter((path) => !tests.has(path) && this.definesStore(path))
      })
  }

  private findCallers(path: string): string[] {
    const { graph } = this
    const exported = this.factoriesIn(path)
    if (!exported.length) return []
    const callers = new Set(graph.importersOf(path))
    for (const each of callers) {
      if (!MAY_EXPORT_AN_IMPORT.test(graph.textOf(each))) continue
      for (const importer of graph.importersOf(each)) callers.add(importer)
    }
    // An auto-imported factory has no import, so its calls are searched for by name.
    const names = exported.filter((name) => name !== 'default')
    const calls = new RegExp(`\\b(${names.map(escapeRegExp).join('|')})\\s*[(<]`)
    const named = names.length ? graph.search(calls) : []
    return [...callers, ...named].filter((each) => !graph.isTest(each))
  }

  private definesStore(path: string): boolean {
    return MAY_DEFINE_PINIA_STORE.test(this.graph.textOf(path))
  }
}

function factoryNames({ script }: ParsedFile): string[] {
  const isFactory = script.path
    .descendants('CallExpression')
    .some((call) => calleeName(call.node) === 'defineStore' && call.functionParent)
  return isFactory ? [...exportsIn(script.path).named.keys()] : []
}
