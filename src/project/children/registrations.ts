// Finds the global components that a file registers with `app.component()` or `Vue.component()`.
import { dirname } from 'node:path'
import { calleeName } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import { originOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { folderRequestsIn } from '../../syntax/requests'
import { stringOf } from '../../syntax/strings'
import { constantOf, variableOf } from '../../syntax/values'
import { isLoop, identifiersIn } from '../../syntax/variables'
import { pascalize } from '../../syntax/vue'
import { isComponentFile, requestFrom } from '../files'
import type { ModuleGraph } from '../files/graph'
import { listSources } from '../files/listing'
import { lazyRequest } from './follow'
import type { Registration } from './follow'
import { evaluateName } from './registered-names'

export const MAY_REGISTER_COMPONENT = /\.component\(/

/**
 * A global component's name in Pascal case, and its import, or undefined if that can't be resolved.
 */
export type Registered = [tag: string, component: Registration | undefined]

export function registrationsIn(graph: ModuleGraph, file: ParsedFile): Registered[] {
  const importer = file.source.file
  return file.script.path.descendants('CallExpression').flatMap((call): Registered[] => {
    const [name, value] = call.list('arguments')
    if (calleeName(call.node) !== 'component' || !value) return []
    const tag = stringOf(name)
    if (tag === undefined) return fromFolder(graph, file, call)
    const request = lazyRequest(constantOf(value))
    const origin = request ? { request, steps: ['default'] } : originOf(value)
    return [[pascalize(tag), origin?.steps.length === 1 ? { ...origin, importer } : undefined]]
  })
}

/** Expands a registration in a loop over the files of `require.context` or `import.meta.glob`. */
function fromFolder({ resolver }: ModuleGraph, file: ParsedFile, call: Path): Registered[] {
  const importer = file.source.file
  const [wanted, other] = folderRequestsIn(file)
  const folder = wanted && !other && resolver.folder(wanted.folder, importer)
  const variable = loopVariableAround(call)
  if (!folder || !variable) return []

  const isContext = file.script.text.includes('require.context')
  return listSources(folder, { withIgnored: true })
    .files.filter((path) => isComponentFile(path) && wanted.takes(requestFrom(folder, path)))
    .flatMap((path): Registered[] => {
      const inFolder = requestFrom(folder, path)
      const key = isContext ? inFolder : wanted.folder + inFolder.slice(2)
      const tag = evaluateName(call.list('arguments')[0], variable, key)
      const request = requestFrom(dirname(importer), path)
      return tag ? [[pascalize(tag), { importer, request, steps: ['default'] }]] : []
    })
}

/** Returns the first variable of the nearest loop or callback, which holds each file's key. */
function loopVariableAround(call: Path): ReturnType<typeof variableOf> {
  const loop = call.findParent(({ node }) => isLoop(node) || /Function/.test(node.type))
  const pattern = loop && firstPatternOf(loop)
  const [id] = pattern ? identifiersIn(pattern) : []
  return id && variableOf(id)
}

/** Returns a callback's first parameter, or the pattern that a `for…in` or `for…of` declares. */
function firstPatternOf(loop: Path): Path | undefined {
  if (loop.isFunction()) return loop.list('params')[0]
  if (!loop.is('ForInStatement') && !loop.is('ForOfStatement')) return undefined
  const left = loop.get('left')
  return left.is('VariableDeclaration') ? left.list('declarations')[0].get('id') : undefined
}
