// Finds the imports that resolve to no file and no package, and that may be the store.
import { STORE } from '../../analysis/follow/reference'
import type { CheckedUse } from '../../analysis/use'
import type { ModuleGraph } from '../../project/files/graph'
import type { KnownFile } from '../../project/files/known'
import { UNKNOWN } from '../../project/store/types'
import { keyName } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { possibleRequests } from '../../syntax/requests'
import type { ModuleRequest } from '../../syntax/requests'
import { variableOf } from '../../syntax/values'
import { identifiersIn } from '../../syntax/variables'

/**
 * Matches a request for a component, a style or another asset, such as `./logo.svg` or `./a?raw`.
 */
const IS_NO_SCRIPT =
  /\.(vue|json|ya?ml|\w*css|sass|less|styl|svg|png|jpe?g|gif|webp|md|txt|html|gql|graphql)$|\?/
const STORE_MEMBER =
  /^(store|state|getters|commit|dispatch|subscribeAction|replaceState|(un)?registerModule)$/
const MAY_NAME_STORE = /store|vuex/i

/** Lists each such import as an escape, because the file's uses of it can't be followed. */
export function unresolvedImportsIn(graph: ModuleGraph, file: KnownFile): CheckedUse[] {
  const { source } = file
  const isUnresolved = ({ request }: { request: string }): boolean =>
    !IS_NO_SCRIPT.test(request) && graph.resolver.isUnresolved(request, source.file)
  const requests = possibleRequests(source.text).some(isUnresolved) ? graph.requestsOf(file) : []
  return requests
    .filter((each) => each.path && isUnresolved(each) && mayBeStore(each))
    .map(({ request, path }): CheckedUse => ({
      class: 'escape',
      use: { is: 'escape', form: 'value', code: path!.node, value: STORE, how: 'may be imported' },
      span: path!.node,
      reaches: (['getters', 'mutations', 'actions'] as const).map((kind) => [kind, UNKNOWN]),
      reason: `The import "${request}" leads to no file and to no package, and may be the store.`,
    }))
}

/** Returns the variables that an `import` or a `const … = require()` declares. */
function variablesDeclaredBy(request: Path): Path[] | undefined {
  if (request.is('ImportDeclaration'))
    return request.list('specifiers').map((each) => each.get('local'))
  return request.key === 'init' ? identifiersIn(request.parentPath!.get('id')) : undefined
}

/** Guesses from the imported names, and from how the file uses them, whether one is the store. */
function mayBeStore({ request, names, path }: ModuleRequest): boolean {
  if (!names.length) return false
  const ids = variablesDeclaredBy(path!)
  if (!ids) return MAY_NAME_STORE.test(request + names.join())
  // A relative path, or an alias such as `@/`, `~`, `#` or `$lib`, points into the project.
  const isOwn = /^([.#$~/]|@\/)/.test(request) || MAY_NAME_STORE.test(request)
  return ids.some((id) => {
    const { name, references } = variableOf(id)!
    const isNamed = MAY_NAME_STORE.test(name) && !/^use\w+Store$/.test(name)
    // A value that is only passed on may be the store too, unless it comes from a package or is
    // capitalised like a constant or a class.
    const mayBeHandedOn = isOwn && !/^[A-Z]/.test(name)
    return references.some(
      (use) =>
        isNamed ||
        isUsedAsStore(use) ||
        (mayBeHandedOn && !/^(callee|object|tag)$/.test(String(use.key))),
    )
  })
}

/** Whether a reference reads one of the store's members, or is assigned, as in `x.$store = it`. */
const isUsedAsStore = ({ key, parent }: Path): boolean =>
  key === 'object'
    ? STORE_MEMBER.test(keyName(parent) ?? '')
    : key === 'right' && parent.type === 'AssignmentExpression'
