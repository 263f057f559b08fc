// The package's own compiler and check, and then Vue's compiler, on the playground's files.
import { compileScript, compileTemplate, parse } from '@vue/compiler-sfc'
import { transform as toModule } from 'sucrase'
import { AsrError } from '../../../src/diagnostics/diagnostic'
import type { Diagnostic } from '../../../src/diagnostics/diagnostic'
import { Project } from '../../../src/project/project'
import { transform } from '../../../src/project/transform'
import { FILE_NAMES, mapFiles } from '../files'
import type { FileName, Files } from '../files'
import type { StoreNames } from '../protocol'
import { disk, ROOT } from './node'
import { channelFor } from './store'

export interface Result {
  /** Missing if the file has an error. */
  code?: string
  diagnostics: Diagnostic[]
}

/** Without `names`, the store hasn't run, and nothing is checked. */
export function compile(files: Files, names: StoreNames | undefined): Record<FileName, Result> {
  for (const name of FILE_NAMES) disk.set(`${ROOT}/${name}`, files[name])
  const project = new Project(
    { version: 3, check: !!names && 'warn' },
    { root: ROOT },
    channelFor(names ?? { pinia: [] }),
  )
  return mapFiles((name) => {
    // The store's own lookups need its functions' places, which only the build's sandbox records.
    if (name === 'store.js') return { code: files[name], diagnostics: [] }
    try {
      const { compiled, warnings } = transform(
        project,
        project.files.onDisk(`${ROOT}/${name}`)!,
        {},
      )
      return { code: compiled?.code ?? files[name], diagnostics: warnings }
    } catch (error) {
      if (error instanceof AsrError) return { diagnostics: [error.diagnostic] }
      throw error
    }
  })
}

/** A file as CommonJS, which the frame can run. Throws what Vue's compiler or the parser throws. */
export function toRunnable(name: FileName, code: string): string {
  const script = name.endsWith('.vue') ? scriptOf(name, code) : code
  return toModule(script, { transforms: ['typescript', 'imports'], filePath: name }).code
}

function scriptOf(filename: string, code: string): string {
  const { descriptor, errors } = parse(code, { filename })
  if (errors.length) throw errors[0]
  const { script, scriptSetup, template, styles } = descriptor
  const own =
    script || scriptSetup
      ? compileScript(descriptor, { id: filename, genDefaultAs: '__component' })
      : undefined
  const render =
    template &&
    compileTemplate({
      id: filename,
      filename,
      source: template.content,
      compilerOptions: { bindingMetadata: own?.bindings },
    })
  if (render?.errors.length) throw render.errors[0]
  const css = JSON.stringify(styles.map(({ content }) => content).join('\n'))
  return [
    own?.content ?? 'const __component = {}',
    render
      ? `${render.code.replace('export function render', 'function __render')}\n__component.render = __render`
      : '',
    `document.head.appendChild(document.createElement('style')).textContent = ${css}`,
    'export default __component',
  ].join('\n;')
}
