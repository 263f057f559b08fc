import { dirname, join, resolve } from 'node:path'
import { checkFile, mayUseStore } from '../check'
import type { Report } from '../check'
import { Children } from '../children'
import { analyzeFile, emitFile } from '../compiler'
import type { Compiled } from '../compiler'
import type { Analysis } from '../compiler/analyze/types'
import type { CompileContext } from '../compiler/context'
import { parseFile } from '../syntax/file'
import type { ParsedFile } from '../syntax/file'
import { mayUseSyntax, SURELY_USES_SYNTAX } from '../compiler/text-tests'
import { AsrError, formatDiagnostic } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { Source } from '../diagnostics/source'
import { readIfThere } from '../files'
import { StoreReader } from '../shape/reader'
import type { Alias } from '../files/aliases'
import { Resolver } from '../files/resolve'
import { createFileFilter } from './filter'
import type { Options } from './options'
import { detectVersion } from './versions'

export interface Setting {
  root: string
  aliases?: Alias[]
  searchFirst?: string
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

/** One project's options and store: what the bundlers, the API and the command all work through. */
export class Project {
  readonly root: string
  readonly store: StoreReader
  readonly includes: (file: string) => boolean
  readonly check: NonNullable<Options['check']>
  private readonly context: Omit<CompileContext, 'readSrc' | 'readComponent'>
  private readonly children: Children
  private reportedFailure: Diagnostic | undefined

  constructor(options: Options, { aliases = [], searchFirst, avoidsStore, ...setting }: Setting) {
    const root = (this.root = resolve(setting.root, options.root ?? ''))
    const { parentModulePath = [] } = options
    const store = (this.store = new StoreReader({
      root,
      searchFirst,
      store: options.store,
      aliases,
      parentModulePath,
    }))
    this.children = new Children(new Resolver(root, aliases))
    this.includes = createFileFilter(options, root)
    this.check = options.check ?? (avoidsStore ? false : 'warn')
    this.context = {
      version: options.version ?? detectVersion(root),
      parentModulePath,
      store: avoidsStore
        ? { statePathOf: (modules) => modules, configAt: (keys) => store.configAt(keys) }
        : store,
    }
  }

  /** The cheap text test. */
  mayConcern(code: string): boolean {
    return mayUseSyntax(code) || (!!this.check && mayUseStore(code))
  }

  /** Compiles and checks one file. Throws an `AsrError`. */
  transform(code: string, path: string, input: Input = {}): Result {
    const result: Result = { warnings: [], usesStore: false }
    if (!this.mayConcern(code)) return result
    const usesBefore = this.store.uses
    let findings: Diagnostic[] = []
    try {
      const { file, analysis, context } = this.analyze(new Source(path, code), input)
      if (analysis) result.compiled = emitFile(file, analysis, context)
      result.warnings = analysis?.warnings ?? []
      if (this.check && !input.skipsCheck)
        findings = checkFile(file, analysis, this.store).diagnostics
    } catch (error) {
      // A file that merely has a word such as "local" in it is left for the bundler to judge.
      const isUnreadable =
        error instanceof AsrError && /^(syntax-error|over-limit)$/.test(error.code)
      if (!isUnreadable || result.compiled || SURELY_USES_SYNTAX.test(code)) throw error
    }

    result.usesStore = this.store.uses !== usesBefore
    if (result.usesStore && this.check && !input.skipsCheck)
      findings = [...this.takeFailure(), ...findings]
    if (this.check === 'error' && findings.length) throw asOneError(findings)
    result.warnings = [...result.warnings, ...findings]
    return result
  }

  /** Checks one file for the command, which wants to hear of every component that doesn't parse. */
  inspect(source: Source): Report {
    const isComponent = /\.vue$/i.test(source.file)
    if (!isComponent && !this.mayConcern(source.text))
      return { checked: 0, unchecked: 0, diagnostics: [] }
    const { file, analysis, context } = this.analyze(source, {})
    if (file.blocks?.error && context.version === 3) throw file.blocks.error
    void [file.script.module, file.script.setup]
    const report = checkFile(file, analysis, this.store)
    return { ...report, diagnostics: [...(analysis?.warnings ?? []), ...report.diagnostics] }
  }

  private analyze(
    source: Source,
    { lang, isComponentScript, dependencies = new Set() }: Input,
  ): { file: ParsedFile; analysis?: Analysis; context: CompileContext } {
    const readSrc = (request: string): string | undefined => {
      const path = /^[@~]\//.test(request)
        ? join(this.root, 'src', request.slice(2))
        : resolve(dirname(source.file), request)
      return readIfThere(path)
    }
    const readComponent = this.children.readerFor(dependencies)
    const context = { ...this.context, readSrc, readComponent, isComponentScript }
    const file = parseFile(source, lang)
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
