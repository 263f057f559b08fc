import { relative, resolve } from 'node:path'
import { checkFile, emptyReport, mayUseStore, SURELY_USES_STORE } from '../check'
import { StoreAliases } from '../check/aliases'
import type { Report } from '../check'
import { Children } from '../children'
import { analyzeFile, emitFile } from '../compiler'
import type { Compiled } from '../compiler'
import type { Analysis } from '../compiler/analyze/types'
import type { CompileContext, VueVersion } from '../compiler/context'
import { parseFile } from '../syntax/file'
import type { ParsedFile, TemplateSettings } from '../syntax/file'
import { mayUseSyntax, SURELY_USES_SYNTAX } from '../compiler/text-tests'
import { AsrError, formatDiagnostic } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { internalError, Source } from '../diagnostics/source'
import { readIfThere, toSlashes } from '../files'
import { hasOwnStore, NOT_THE_APP } from '../shape/relevance'
import { StoreReader } from '../shape/reader'
import type { Thread } from '../shape/thread'
import type { Alias } from '../files/aliases'
import { loadPug } from '../files/peers'
import { Resolver } from '../files/resolve'
import { createFileFilter } from './filter'
import type { Options } from './options'
import { detectVersion, findUnsupported } from './versions'

export interface Setting {
  root: string
  aliases?: Alias[]
  searchFirst?: string
  /** One that is running already. */
  thread?: Thread
  delimiters?: [string, string]
  /** Whether the output is to run with the installed Vue and Vuex. */
  isBuild?: boolean
  hasOldParser?: boolean
  keepsLines?: boolean
  /** Whether no file changes while the project is open, as in one build. */
  filesStay?: boolean
  /** Read the store only for a config binder. For callers that name neither it nor a root. */
  avoidsStore?: boolean
}

export interface Input {
  /** Read the text as a script in this language, whatever the file's name. */
  lang?: string
  isComponentScript?: boolean
  skipsCheck?: boolean
  /** Gains the children's files that the output rests on, also if compiling fails. */
  dependencies?: Set<string>
}

export interface Result {
  compiled?: Compiled
  warnings: Diagnostic[]
  /** Whether the result may change when the store does. */
  usesStore: boolean
}

/** The files that this process has compiled whole, for a tool that then sees only a part. */
export const COMPONENTS_SEEN = new Set<string>()

const isUnreadable = ({ code }: AsrError): boolean => /^(syntax-error|over-limit)$/.test(code)

/** One project's options and store: what the bundlers, the API and the command all work through. */
export class Project {
  readonly root: string
  readonly store: StoreReader
  readonly resolver: Resolver
  readonly dts: Options['dts']
  readonly includes: (file: string) => boolean
  readonly check: NonNullable<Options['check']>
  private readonly context: Omit<CompileContext, 'readSrc' | 'readComponent'>
  private readonly aliases: StoreAliases
  private readonly children: Children
  private readonly templates: TemplateSettings
  private readonly prepared = new WeakMap<Source, ParsedFile>()
  private reportedFailure: Diagnostic | undefined

  constructor(options: Options, { aliases = [], searchFirst, avoidsStore, ...setting }: Setting) {
    const root = (this.root = resolve(setting.root, options.root ?? ''))
    const { parentModulePath = [] } = options
    const store = (this.store = new StoreReader(
      {
        root,
        searchFirst,
        store: options.store,
        aliases,
        parentModulePath,
      },
      setting.thread,
    ))
    this.templates = { delimiters: options.delimiters ?? setting.delimiters, loadPug }
    this.resolver = new Resolver(root, aliases)
    this.aliases = new StoreAliases(store, this.resolver)
    this.children = new Children(this.resolver, this.templates, !!setting.filesStay)
    this.includes = createFileFilter(options, root)
    this.dts = options.dts
    this.check = options.check ?? (avoidsStore ? false : 'warn')
    this.context = {
      version: options.version ?? detectVersion(root),
      // With `version`, the bundler may well alias Vue to another than the installed one.
      unsupported: setting.isBuild && !options.version ? findUnsupported(root) : undefined,
      parentModulePath,
      hasOldParser: setting.hasOldParser,
      keepsLines: setting.keepsLines,
      store: avoidsStore
        ? { statePathOf: (modules) => modules, configAt: (keys) => store.configAt(keys) }
        : store,
    }
  }

  get version(): VueVersion {
    return this.context.version
  }

  /** The cheap text test. */
  mayConcern(code: string): boolean {
    return mayUseSyntax(code) || (!!this.check && mayUseStore(code))
  }

  /** Compiles and checks one file. Throws an `AsrError`. */
  transform(code: string, path: string, input: Input = {}): Result {
    const result: Result = { warnings: [], usesStore: false }
    if (!this.mayConcern(code)) return result
    if (!input.lang) COMPONENTS_SEEN.add(resolve(path))
    const usesBefore = this.store.uses
    let findings: Diagnostic[] = []
    try {
      const { file, analysis, context } = this.analyze(new Source(path, code), input)
      if (analysis) result.compiled = emitFile(file, analysis, context)
      result.warnings = analysis?.warnings ?? []
      if (this.check && !input.skipsCheck) findings = this.checkNames(file, analysis).diagnostics
    } catch (error) {
      // A file that merely has a word such as "local" in it is left for the bundler to judge.
      const isOurs = !!result.compiled || SURELY_USES_SYNTAX.test(code)
      if (error instanceof AsrError ? isOurs || !isUnreadable(error) : isOurs && !result.compiled)
        throw error
      if (!(error instanceof AsrError)) result.warnings.push(internalError(path, error))
    }

    result.usesStore = this.store.uses !== usesBefore
    if (result.usesStore && this.check && !input.skipsCheck)
      findings = [...this.takeFailure(), ...findings]
    if (this.check === 'error' && findings.length) throw asOneError(findings)
    result.warnings = [...result.warnings, ...findings]
    return result
  }

  /** Parses a file ahead of `inspect`, which is work that needn't wait for the store. */
  prepare(source: Source): void {
    if (!this.mayConcern(source.text)) return
    try {
      const file = parseFile(source, undefined, this.templates)
      void file.script.path
      this.prepared.set(source, file)
    } catch {
      // It is parsed again, and then reported.
    }
  }

  /** Checks one file for the command. A file that has nothing to do with Vuex may be anything. */
  inspect(source: Source): Report {
    const { text } = source
    if (!this.mayConcern(text) && !this.aliases.areMentionedIn(text)) return emptyReport()
    try {
      const { file, analysis, context } = this.analyze(source, {})
      if (file.blocks?.error && context.version === 3) throw file.blocks.error
      void [file.script.module, file.script.setup]
      const report = this.checkNames(file, analysis)
      return { ...report, diagnostics: [...(analysis?.warnings ?? []), ...report.diagnostics] }
    } catch (error) {
      const isOurs = SURELY_USES_SYNTAX.test(text) || SURELY_USES_STORE.test(text)
      if (error instanceof AsrError && (isOurs || !isUnreadable(error))) throw error
      const diagnostics = isOurs ? [internalError(source.file, error)] : []
      return { ...emptyReport(), diagnostics }
    }
  }

  private checkNames(file: ParsedFile, analysis: Analysis | undefined): Report {
    const { source } = file
    const inProject = (path: string): string => toSlashes(relative(this.root, path))
    const report = checkFile(file, analysis, this.store, this.aliases)
    if (!report.checked || !hasOwnStore(inProject(source.file), source.text)) return report
    const { reading } = this.store
    // Unless the app's own store is among the tests.
    if ('shape' in reading && NOT_THE_APP.test(inProject(reading.shape.file))) return report
    return { ...report, checked: 0, unchecked: report.checked + report.unchecked, diagnostics: [] }
  }

  private analyze(
    source: Source,
    { lang, isComponentScript, dependencies = new Set() }: Input,
  ): { file: ParsedFile; analysis?: Analysis; context: CompileContext } {
    const readSrc = (request: string): string | undefined => {
      // To Vue, `src` is relative with or without a dot.
      const path =
        this.resolver.file(request, source.file) ?? this.resolver.file(`./${request}`, source.file)
      if (path) dependencies.add(path)
      return path && readIfThere(path)
    }
    const readComponent = this.children.readerFor(dependencies)
    const context = { ...this.context, readSrc, readComponent, isComponentScript }
    const file = this.prepared.get(source) ?? parseFile(source, lang, this.templates)
    return {
      file,
      context,
      analysis: mayUseSyntax(source.text) ? analyzeFile(file, context) : undefined,
    }
  }

  /** Why the store can't be read: as a warning only once, however many files meet it. */
  private takeFailure(): Diagnostic[] {
    const { reading } = this.store
    if (
      !('failure' in reading) ||
      (this.check === 'warn' && this.reportedFailure === reading.failure)
    )
      return []
    this.reportedFailure = reading.failure
    return [{ ...reading.failure, severity: 'warning' }]
  }
}

/** A bundler shows one error for a file, so the first carries the others. */
function asOneError([first, ...others]: Diagnostic[]): AsrError {
  return new AsrError({
    ...first,
    frame: [first.frame, ...others.map(formatDiagnostic)].join('\n\n'),
  })
}
