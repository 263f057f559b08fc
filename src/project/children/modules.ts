// Loads a component's script in the form that Vue's compiler gives it, so that a child with
// `<script setup>` can be read as options.
import { Source } from '../../diagnostics/source'
import { langOf, parseFile } from '../../syntax/file'
import type { ParsedFile } from '../../syntax/file'
import type { Script } from '../../syntax/script'
import { compileSetup } from '../../syntax/setup'
import { sfcCompiler } from '../../syntax/vue'
import { isFile, isInstalled, readText } from '../files'
import { loadTypeScript } from '../files/peers'

/** A project file together with its compiled script. */
export interface ScriptModule {
  file: ParsedFile
  /** The file's script, with a `<script setup>` compiled into an options object. */
  script: Script
}

/**
 * Returns a file's text, or undefined if it doesn't exist. Imported types are read through this
 * function, so that they are tracked as inputs.
 */
export type ReadFile = (path: string) => string | undefined

/** Throws if the file doesn't compile. */
export function loadModule(file: ParsedFile, read: ReadFile): ScriptModule {
  if (!file.script.setupRange) return { file, script: file.script }
  const compiled = new Source(file.source.file, compileWithTypes(file, read))
  return { file, script: parseFile(compiled, langOf(file.blocks!.scriptSetup) ?? 'js').script }
}

/** The script of a component without options. Like every script, it is parsed on first use. */
export const emptyOptions = /* @__PURE__ */ parseFile(
  new Source('', 'export default {}'),
  'js',
).script

/** Gives a component that has only a template an empty options object. */
export function withOptions(module: ScriptModule): ScriptModule {
  const { blocks } = module.file
  if (!blocks?.template || blocks.script || blocks.scriptSetup) return module
  return { ...module, script: emptyOptions }
}

/**
 * Compiles a `<script setup>` whose props may use imported types. Vue caches type files, possibly
 * from the bundler's own compilation, and a cached file is neither fresh nor tracked. So each
 * dependency that Vue reports is evicted, and the script is compiled again until no new one
 * appears.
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

/**
 * Runs `compile`, and retries with the project's TypeScript if Vue asks for it. Vue needs it to
 * resolve a type that is imported through an alias or from a package.
 */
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
