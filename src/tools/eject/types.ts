// Works out type annotations for ejected TypeScript, which can't rely on the language plugin.
import { dirname, join } from 'node:path'
import type { TemplateSite } from '../../compiler/analyze/types'
import type { EjectedTypes } from '../../compiler/context'
import { piniaKeysOf } from '../../compiler/emit/libraries/pinia'
import { quote } from '../../compiler/literals'
import { isChanging, isChoice } from '../../compiler/model'
import type { Binding } from '../../compiler/model'
import { isFile, readIfThere, requestFrom, shownPath } from '../../project/files'
import type { Project } from '../../project/project'
import { langOf } from '../../syntax/file'
import type { ParsedFile } from '../../syntax/file'
import { isGenerated } from '../types'
import { typeAt, typeOfBinding } from '../types/binding-type'
import { findTypes } from '../types/output-path'

export const isInTypeScript = ({ root, graph }: Project): boolean =>
  isFile(join(root, 'tsconfig.json')) && graph.search(/<script[^>]*lang=["']ts/).length > 0

export class SourceTypes {
  /** A note for each prop that has been written without a type. */
  readonly notes = new Set<string>()
  private readonly hasVuexTypes: boolean

  constructor(
    private readonly project: Project,
    private readonly sitesFor: (child: string) => TemplateSite[],
  ) {
    this.hasVuexTypes = isGenerated(readIfThere(findTypes(project.root)))
  }

  /** Returns the types for one file, or undefined if the file is JavaScript. */
  in(parsed: ParsedFile): EjectedTypes | undefined {
    if (!this.isTyped(parsed)) return undefined
    const { file } = parsed.source
    return {
      ofBinding: (binding) => this.ofBinding(binding, file),
      ofProp: (name) => this.ofProp(name, file),
    }
  }

  /** A component without a script gets one in the project's language. */
  private isTyped({ source, blocks }: ParsedFile): boolean {
    if (!blocks) return /\.[cm]?tsx?$/.test(source.file)
    const script = blocks.scriptSetup ?? blocks.script
    return script ? /^ts/.test(langOf(script) ?? '') : isInTypeScript(this.project)
  }

  private ofProp(name: string, child: string): ReturnType<EjectedTypes['ofProp']> {
    const types = this.sitesFor(child)
      .flatMap(({ binders }) => binders.members.filter((each) => each.name === name))
      .map((binding) => this.ofBinding(binding, child))
    const uses = this.project.children.parents.usesOf(child)
    const isTyped = types.length > 0 && !types.includes(undefined)
    if (!isTyped)
      this.notes.add(`${shownPath(child)}: The prop "${name}" has no type. Give it one.`)
    return {
      type: isTyped ? [...new Set(types)].join(' | ') : undefined,
      isRequired:
        types.length > 0 && uses.every(({ names }) => names.some((each) => each.name === name)),
    }
  }

  /**
   * Returns the code of a binding's type. A changing path or a passed value gets none, because its
   * type depends on variables in the parent's file.
   */
  private ofBinding(binding: Binding, file: string): string | undefined {
    const { source } = binding
    if (isChoice(source) || isChanging(source)) return undefined
    if (!source.pinia) return this.hasVuexTypes ? typeOfBinding(binding, String) : undefined
    const [{ file: module, exportName }] = source.pinia.stores
    const request = requestFrom(dirname(file), module).replace(/\.tsx?$/, '')
    const [first, ...inner] = piniaKeysOf(source)
    const store = `ReturnType<typeof import(${quote(request)}).${exportName}>`
    return inner.reduce(
      (type, key) => typeAt(`NonNullable<${type}>`, [key]),
      typeAt(store, [first]),
    )
  }
}
