// The parts of Vue's language tools that the plugin touches. They are the same from 2.2 on.
import type { CompilerOptions, RootNode } from '@vue/compiler-dom'
import type * as TS from 'typescript'

/** Which of the editor's features a piece of generated code serves. */
export interface Features {
  verification?: boolean | object
  completion?: boolean
  semantic?: boolean
  navigation?: boolean | { shouldRename(): boolean }
}

/** A piece of virtual code: a plain string, or text that maps to an offset in one of the blocks. */
export type CodeSegment =
  string | [text: string, block: string | undefined, offset: number, Features]

export interface ScriptBlock {
  name: string
  content: string
  ast: TS.SourceFile
}

export interface SfcBlocks {
  content: string
  template?: { lang: string; ast?: RootNode }
  script?: ScriptBlock
  scriptSetup?: ScriptBlock
}

export interface LanguagePlugin {
  version: number
  resolveTemplateCompilerOptions(options: CompilerOptions): CompilerOptions
  resolveEmbeddedCode(
    file: string,
    component: SfcBlocks,
    code: { id: string; content: CodeSegment[] },
  ): void
}

export interface PluginContext {
  modules: { typescript: unknown }
  vueCompilerOptions: { checkUnknownProps?: boolean; strictTemplates?: boolean }
}
