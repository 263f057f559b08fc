// The imports that lead nowhere, and so may bring the store in unseen.
import type { ModuleGraph } from '../../project/files/graph'
import type { KnownFile } from '../../project/files/known'
import { UNKNOWN } from '../../project/store/types'
import { keyName } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { possibleRequests } from '../../syntax/requests'
import type { ModuleRequest } from '../../syntax/requests'
import { variableOf } from '../../syntax/values'
import { identifiersIn } from '../../syntax/variables'
import type { CheckedUse } from '../../analysis/use'
import { STORE } from '../../analysis/follow/reference'

/** A component, a style or another asset. */
const IS_NO_SCRIPT =
  /\.(vue|json|ya?ml|\w*css|sass|less|styl|svg|png|jpe?g|gif|webp|md|txt|html|gql|graphql)$|\?/
const STORE_MEMBER =
  /^(store|state|getters|commit|dispatch|subscribeAction|replaceState|(un)?registerModule)$/
const MAY_NAME_STORE = /store|vuex/i

/** Each is an escape, as whatever the file does with it isn't followed. */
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

function mayBeStore({ request, names, path }: ModuleRequest): boolean {
  if (!names.length) return false
  const ids = path!.is('ImportDeclaration')
    ? path.list('specifiers').map((each) => each.get('local'))
    : path!.key === 'init'
      ? identifiersIn(path!.parentPath!.get('id'))
      : undefined
  if (!ids) return MAY_NAME_STORE.test(request + names.join())
  const isOwn = /^([.#$~/]|@\/)/.test(request) || MAY_NAME_STORE.test(request)
  return ids.some((id) => {
    const { name, references } = variableOf(id)!
    const isNamed = MAY_NAME_STORE.test(name) && !/^use\w+Store$/.test(name)
    // A constant or a class that is handed on is no store, and nor is what a package may give.
    const mayBeHandedOn = isOwn && !/^[A-Z]/.test(name)
    return references.some(
      (use) =>
        isNamed ||
        isUsedAsStore(use) ||
        (mayBeHandedOn && !/^(callee|object|tag)$/.test(String(use.key))),
    )
  })
}

const isUsedAsStore = ({ key, parent }: Path): boolean =>
  key === 'object'
    ? STORE_MEMBER.test(keyName(parent) ?? '')
    : key === 'right' && parent.type === 'AssignmentExpression'
