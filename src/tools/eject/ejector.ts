// Chooses the tags and options whose compiled code needs no runtime, and compiles only those.
import { emitFile } from '../../compiler'
import { isEmpty } from '../../compiler/analyze'
import type { Analysis, TemplateSite } from '../../compiler/analyze/types'
import type { CompileContext } from '../../compiler/context'
import { emit } from '../../compiler/emit'
import { instanceOf } from '../../compiler/instance'
import type { InstanceModel } from '../../compiler/instance'
import { keyOf, passedRootsOf } from '../../compiler/model'
import { AsrError } from '../../diagnostics/diagnostic'
import { compile, contextOf } from '../../project/compile'
import { shownPath } from '../../project/files'
import { readSource } from '../../project/open'
import type { Project } from '../../project/project'
import type { ParsedFile } from '../../syntax/file'
import type { HelperFile } from './helper-file'
import { joinParts, ejectablePartsOf, whyItStays } from './parts'
import type { EjectablePart } from './parts'
import type { RemainingBinding } from './report'
import { SourceTypes } from './types'

interface AnalyzedFile {
  parsed: ParsedFile
  analysis: Analysis
  context: CompileContext
  parts: EjectablePart[]
}

const childFileOf = ({ known }: TemplateSite): string | undefined => known?.file

/**
 * Returns the names that a tag forwards with `asr-pass`. A declared prop that the component writes
 * is forwarded as its computed property, such as `text$`, so the `$` is removed.
 */
const passedIn = ({ binders }: TemplateSite): string[] =>
  passedRootsOf(binders.bindings).map((root) => keyOf(root).replace(/\$$/, ''))

export class Ejector {
  private readonly sources = new Map<string, AnalyzedFile>()
  private readonly errors: RemainingBinding[] = []
  readonly types: SourceTypes

  constructor(
    private readonly project: Project,
    files: string[],
    private readonly helpers: HelperFile,
  ) {
    this.types = new SourceTypes(project, (child) => this.sitesFor(child))
    for (const path of files) this.read(path)
    for (const source of this.sources.values())
      for (const part of source.parts) part.obstacle = this.obstacleTo(part, source)
    // Holding one tag back may hold back others, so this repeats until nothing changes.
    while (this.holdBackOthers());
  }

  /**
   * Returns the new text of each file that changes. Besides `files`, that includes the children
   * which have to declare props for the ejected tags.
   */
  eject(files: string[]): Map<string, string> {
    const chosen = new Set(files)
    // A child that forwards a new prop with `asr-pass` has to be ejected along with its parent.
    for (const path of chosen)
      for (const child of this.sources.get(path)?.analysis.templateSites.map(childFileOf) ?? [])
        if (child && this.passesDeclared(child).length) chosen.add(child)
    const ejected = [...this.sources]
      .filter(([path]) => chosen.has(path))
      .flatMap(([, { parts }]) => parts.filter(({ obstacle }) => !obstacle))
    for (const part of ejected) part.isEjected = true
    const sites = joinParts(ejected).templateSites

    const texts = new Map<string, string>()
    for (const [path, { parsed, analysis: whole, context, parts }] of this.sources) {
      const own = joinParts(parts.filter(({ isEjected }) => isEjected))
      const needed = [
        ...sites
          .filter((site) => childFileOf(site) === path)
          .flatMap(({ fed }) => fed.map(({ binding }) => binding.name)),
        ...own.templateSites.flatMap(passedIn),
      ]
      const declared = whole.declared.filter(({ name }) => needed.includes(name))
      const analysis = { ...own, declared }
      if (isEmpty(analysis)) continue
      const { code } = emitFile(parsed, analysis, context)
      this.helpers.noticeUseIn(code, path)
      texts.set(path, code)
    }
    return texts
  }

  /** The places that still need the plugin after `eject` has been called. */
  get left(): RemainingBinding[] {
    const places = [...this.sources].flatMap(([path, { parsed, parts }]) =>
      parts
        .filter(({ isEjected }) => !isEjected)
        .map(({ span, obstacle }) => ({
          ...parsed.source.locate(span.start),
          message: obstacle ?? `This wasn't ejected. Run vuex-asr eject ${shownPath(path)}.`,
        })),
    )
    return [...this.errors, ...places]
  }

  private read(path: string): void {
    const { project } = this
    try {
      const file =
        project.files.onDisk(path) ?? project.files.withText(path, readSource(path, true).text)
      const { analysis } = compile(project, file, {})
      if (!analysis) return
      const { parsed } = file
      const { given, isOpen } = project.children.parents.globalNames()
      const bound = project.children.parents.boundUsesOf(path).flatMap(({ names }) => names)
      const context: CompileContext = {
        ...contextOf(project, file, analysis.declared),
        ejection: {
          helpers: this.helpers.requestFrom(path),
          outerNames: isOpen ? 'any' : [...given, ...bound.map(({ name }) => name)],
          types: this.types.in(parsed),
        },
      }
      this.sources.set(path, { parsed, analysis, context, parts: ejectablePartsOf(analysis) })
    } catch (error) {
      if (!(error instanceof AsrError)) throw error
      this.errors.push({ ...error.diagnostic.loc, message: error.diagnostic.message })
    }
  }

  private obstacleTo(part: EjectablePart, { parsed, context }: AnalyzedFile): string | undefined {
    const { runtimeHelpers } = emit(parsed, part.analysis, context)
    if (runtimeHelpers.length) return whyItStays(part, runtimeHelpers, parsed.source)
    const child = part.analysis.templateSites
      .map(childFileOf)
      .find((each) => this.cannotGainEvents(each))
    return (
      child &&
      `${shownPath(child)} gains an update: event. Write the type of its defineEmits in place, so that it can be added.`
    )
  }

  /**
   * Whether the child needs an `update:` event, but has `defineEmits<NamedType>()`. Vue refuses a
   * type that mixes call signatures with properties, and a named type may use either.
   */
  private cannotGainEvents(child: string | undefined): boolean {
    const source = this.sources.get(child!)
    if (!source?.analysis.declared.some(({ isModel }) => isModel)) return false
    const { macros } = instanceOf(source.parsed) as InstanceModel
    const type = macros?.emits?.call.node.typeParameters?.params[0]
    return !!type && type.type !== 'TSTypeLiteral'
  }

  /**
   * Whether a tag that can't be ejected forwards one of the file's declared props. The prop must
   * then stay out of the source, where that tag would be unable to write to it.
   */
  private isHeldBack(path: string): boolean {
    return this.passesDeclared(path).some(({ obstacle }) => obstacle)
  }

  /** Returns the file's tags that forward a prop which the build declares in that file. */
  private passesDeclared(path: string): EjectablePart[] {
    const source = this.sources.get(path)
    const isDeclared = (name: string): boolean =>
      source!.analysis.declared.some((each) => each.name === name)
    return (
      source?.parts.filter(({ analysis }) =>
        analysis.templateSites.flatMap(passedIn).some(isDeclared),
      ) ?? []
    )
  }

  /**
   * Blocks the tags that render a held-back file, and that file's other forwarding tags. Returns
   * whether any tag was newly blocked.
   */
  private holdBackOthers(): boolean {
    const waiting = [...this.sources]
      .flatMap(([path, { parts }]) => [
        ...(this.isHeldBack(path) ? this.passesDeclared(path) : []),
        ...parts.filter(({ analysis }) =>
          analysis.templateSites.map(childFileOf).some((child) => child && this.isHeldBack(child)),
        ),
      ])
      .filter(({ obstacle }) => !obstacle)
    for (const part of waiting)
      part.obstacle =
        'This waits for an asr-pass that stays, which passes a bound name on. Mend that tag first.'
    return waiting.length > 0
  }

  private sitesFor(child: string): TemplateSite[] {
    return [...this.sources.values()]
      .flatMap(({ analysis }) => analysis.templateSites)
      .filter((site) => childFileOf(site) === child)
  }
}
