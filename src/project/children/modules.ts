import { Source } from '../../diagnostics/source'
import { isFile, isInstalled, readText } from '../files'
import { loadTypeScript } from '../files/peers'
import { langOf, parseFile } from '../../syntax/file'
import type { ParsedFile } from '../../syntax/file'
import type { Script } from '../../syntax/script'
import { compileSetup } from '../../syntax/setup'
import { sfcCompiler } from '../../syntax/vue'

/** A file of the project, as the bundler will get it from Vue. */
export interface ScriptModule {
  file: ParsedFile
  /** Its code, with a `<script setup>` compiled into options. */
  script: Script
}

/** Reads a file, or gives `undefined` if there is none. All that a reading rests on comes through it. */
export type ReadFile = (path: string) => string | undefined

/** Throws if the file doesn't compile. */
export function loadModule(file: ParsedFile, read: ReadFile): ScriptModule {
  if (!file.script.setupRange) return { file, script: file.script }
  const compiled = new Source(file.source.file, compileWithTypes(file, read))
  return { file, script: parseFile(compiled, langOf(file.blocks!.scriptSetup) ?? 'js').script }
}

/** A template alone is a component with no options. */
export function withOptions(module: ScriptModule): ScriptModule {
  const { source, blocks } = module.file
  if (!blocks?.template || blocks.script || blocks.scriptSetup) return module
  return { ...module, script: parseFile(new Source(source.file, 'export default {}'), 'js').script }
}

/**
 * Vue keeps the types that it has read, and may have done so for the bundler. It names only the
 * files that it had to open, so they are dropped and read again until no new one shows.
 */
function compileWithTypes(file: ParsedFile, read: ReadFile): string {
  const dropped = new Set<string>()
  const fs = {
    fileExists: isFile,
    readFile: (path: string) => (isInstalled(path) ? readText(path) : read(path)),
  }
  for (;;) {
    const { content, deps = [] } = withTypeScript(file, () => compileSetup(file, fs))
    const kept = deps.filter((path) => !isInstalled(path) && !dropped.has(path))
    if (!kept.length) return content
    for (const path of kept) {
      dropped.add(path)
      sfcCompiler().invalidateTypeCache(path)
    }
  }
}

/** A type behind an alias or in a package is found by the project's own TypeScript. */
function withTypeScript<Result>({ source }: ParsedFile, compile: () => Result): Result {
  try {
    return compile()
  } catch (error) {
    if (!/typescript is required/i.test(String(error))) throw error
    const typescript = loadTypeScript(source.file)
    if (!typescript) throw error
    sfcCompiler().registerTS(() => typescript as never)
    return compile()
  }
}
