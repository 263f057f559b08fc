import { basename, dirname } from 'node:path'
import { mayUseSyntax } from '../../compiler/text-tests'
import { AsrError } from '../../diagnostics/diagnostic'
import type { Source } from '../../diagnostics/source'
import { SOURCE_FILE } from '../../files'
import type { KnownFile, KnownFiles } from '../../files/known'
import type { Resolver } from '../../files/resolve'
import { escapeRegExp } from '../../syntax/text'
import {
  HANDING_CALL,
  isTestFile,
  MAY_ADD_TO_STORE,
  MAY_CREATE_STORE,
  MAY_DEFINE_PINIA_STORE,
  mayAliasStore,
} from '../relevance'

const INSTALLS = /\bnew\s+Vue\s*\(\s*\{[^]*\bstore\b|\.use\s*\(\s*\w*store\b|\$store\s*=[^=]/i
const USES_VUEX = /['"]vuex['"]|\$store\b/
const FROM_VUEX =
  /\bimport\b([^'";]*?)\bfrom\s*['"](?:direct-)?vuex['"]|(\{[^{}]*\}|\w+)\s*=\s*require\(['"](?:direct-)?vuex['"]\)/g
const IMPORT =
  /(?:\b(?:import|export)\b([^'";]*?)\bfrom|\bimport|\brequire)\s*\(?\s*['"]([^'"]+)['"]/g
const EXPORTED = /\bexport\s+(?:const|(?:async\s+)?function)\s+([\w$]+)/g
const MAKES_STORES = /(\breturn|=>)\s*defineStore\b/
const DEFINED_WORD =
  /(?<![\w$.'"`/-])[A-Za-z_$][\w$]*|(?<=\.)[\w$]+(?=\s*=[^=])|(?<=['"])[\w$-]+(?=['"]\s*\]?\s*[:(])|(?<=(=|:|set\(\w+,)\s*['"])[\w$-]+(?=['"])/g

/** What a first look at each source below a folder shows. */
export class Survey {
  private readonly sources: Source[]
  private readonly imports = new Map<Source, RegExpExecArray[]>()

  constructor(
    readonly folder: string,
    private readonly resolver: Resolver,
    private readonly files: KnownFiles,
  ) {
    this.sources = files.sourcesIn(folder)
  }

  /** The files that create a store. Tests count only if there is no other, and the app isn't on Pinia. */
  get stores(): string[] {
    const all = this.sources.filter(
      ({ file, text }) =>
        MAY_CREATE_STORE.test(text) && createsStore(this.files.withText(file, text)),
    )
    const own = all.filter(({ file }) => this.isApp(file))
    const onlyTests = all.length > 0 && !own.length
    const countsTests = onlyTests && (this.appUsesVuex || !this.piniaFiles.length)
    return (countsTests ? all : own).map(({ file }) => file)
  }

  get appUsesVuex(): boolean {
    return this.sources.some(({ file, text }) => USES_VUEX.test(text) && this.isApp(file))
  }

  /** The files that may add to it from outside. */
  get contributors(): Source[] {
    return this.sources.filter(
      ({ text }) => MAY_ADD_TO_STORE.test(text) || MAY_CREATE_STORE.test(text),
    )
  }

  /** The files that define Pinia stores, and those that may do so with a function of one of them. */
  get piniaFiles(): string[] {
    const definers = this.sources.filter(
      ({ file, text }) => MAY_DEFINE_PINIA_STORE.test(text) && this.isApp(file),
    )
    const users = definers
      .filter(({ text }) => MAKES_STORES.test(text))
      .flatMap(({ file }) => this.importersOf(file))
    return [...new Set([...definers.map(({ file }) => file), ...users])].filter(
      (file) => !file.endsWith('.vue'),
    )
  }

  declares(file: string, name: string): boolean {
    const declaration = new RegExp(`\\b(const|let|var)\\s+${escapeRegExp(name)}\\b`)
    return declaration.test(this.files.textOf(file) ?? '')
  }

  /** Whether evaluating `start` may evaluate a component. */
  leadsToComponents(start: string): boolean {
    for (const file of this.reachedFrom([start]))
      if (/\.(vue|[jt]sx)$/.test(file) || mayUseSyntax(this.files.textOf(file) ?? '')) return true
    return false
  }

  /** `starts` and the project's files that load with them. `texts` stand in for those on disk. */
  *reachedFrom(
    starts: string[],
    { withLater, texts }: { withLater?: boolean; texts?: Map<string, string> } = {},
  ): Generator<string> {
    const reached = new Set(starts)
    for (const file of reached) {
      yield file
      const text = texts?.get(file) ?? this.files.textOf(file) ?? ''
      for (const [statement, , request] of importsIn(text)) {
        if (!withLater && /^import\s*(\(|type\b)/.test(statement)) continue
        // Only the bundler may know where a component's request leads.
        const next = this.resolver.file(request, file) ?? (request.endsWith('.vue') && request)
        if (next && SOURCE_FILE.test(next)) reached.add(next)
      }
    }
  }

  get aliasFiles(): string[] {
    return this.sources
      .filter(({ file, text }) => mayAliasStore(text) && this.isApp(file))
      .map(({ file }) => file)
  }

  /** By each file whose function may be handed a part of the store, the files that import it. */
  get receivers(): Map<string, string[]> {
    const files = this.sources.flatMap((source) => {
      const called = new Set(Array.from(source.text.matchAll(HANDING_CALL), ([, name]) => name))
      if (!called.size || !this.isApp(source.file)) return []
      const others = this.importsOf(source).flatMap(([, names = '', request]) =>
        names.split(/[^\w$]+/).some((name) => called.has(name))
          ? (this.resolver.file(request, source.file) ?? [])
          : [],
      )
      const callsOwn = [...source.text.matchAll(EXPORTED)].some(([, name]) => called.has(name))
      return callsOwn ? [source.file, ...others] : others
    })
    return new Map([...new Set(files)].map((file) => [file, this.importersOf(file)]))
  }

  /** Each word that stands where a store's name may be defined, in a file that may hold a module. */
  get words(): Set<string> {
    const modules = this.sources.filter(({ text }) =>
      /\b(state|getters|mutations|actions|commit|store)\b/i.test(text),
    )
    return new Set(modules.flatMap(({ text }) => text.match(DEFINED_WORD) ?? []))
  }

  /** Of several stores, those that are used at all, and of those the ones that an app is given. */
  installed(stores: string[]): string[] {
    const used = narrow(stores, (file) => this.installs(file) || this.importersOf(file).length > 0)
    const imported = narrow(used, (file) => this.importersOf(file).length > 0)
    return narrow(imported, (file) => [file, ...this.importersOf(file)].some(this.installs))
  }

  /** The files of the apps that install `store`: those that their entries import, now or later. */
  filesOfApp(store: string): Set<string> {
    const entries = [store, ...this.importersOf(store)].filter(this.installs)
    return new Set(this.reachedFrom(entries, { withLater: true }))
  }

  mentions(pattern: RegExp): boolean {
    return this.sources.some(({ text }) => pattern.test(text))
  }

  importersOf(file: string, withTests: boolean = false): string[] {
    const name = basename(file).replace(/\.\w+$/, '')
    const word = name === 'index' ? basename(dirname(file)) : name
    const imports = (source: Source): boolean =>
      this.importsOf(source).some(
        ([, , request]) =>
          (request.includes(word) || /^[./]+(index.*)?$/.test(request)) &&
          this.resolver.file(request, source.file) === file,
      )
    return this.sources
      .filter((source) => imports(source) && (withTests || this.isApp(source.file)))
      .map((source) => source.file)
  }

  private readonly installs = (file: string): boolean =>
    INSTALLS.test(this.files.textOf(file) ?? '')

  private importsOf(source: Source): RegExpExecArray[] {
    if (!this.imports.has(source)) this.imports.set(source, importsIn(source.text))
    return this.imports.get(source)!
  }

  private isApp(file: string): boolean {
    return !isTestFile(this.folder, file)
  }
}

/** But for those that are commented out. */
const importsIn = (text: string): RegExpExecArray[] =>
  [...text.matchAll(IMPORT)].filter((match) => {
    const end = match.index + match[0].length
    return !/^\s*\/\//.test(text.slice(text.lastIndexOf('\n', end - 1) + 1, end))
  })

/** Those that pass, unless none does. */
function narrow<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  const passing = items.length > 1 ? items.filter(test) : items
  return passing.length ? passing : items
}

function createsStore(file: KnownFile): boolean {
  const { source } = file
  const { text } = source
  const imported = Array.from(text.matchAll(FROM_VUEX), (found) => found[1] ?? found[2]).join()
  const makers = [
    ...Array.from(
      imported.matchAll(/\b(create(?:Direct)?Store|Store)\b(?:\s*(?:as|:)\s+(\w+))?/g),
      (found) => found[2] ?? found[1],
    ),
    ...(imported.replace(/\{[^}]*\}/g, '').match(/\w+/g) ?? []).flatMap((name) => [
      `${name}.createStore`,
      `${name}.createDirectStore`,
      `${name}.Store`,
    ]),
  ]
  let found = false
  try {
    if (makers.length) {
      file.parsed.script.path.walk(({ node, key }) => {
        found ||= (key === 'callee' || key === 'superClass') && makers.includes(source.slice(node))
      })
    }
  } catch (error) {
    // A store that doesn't parse is still the store, and reading it will say what is wrong.
    if (error instanceof AsrError) return true
    throw error
  }
  return found
}
