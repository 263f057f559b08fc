// Finds the places where a component assigns to a prop or a member (`user = …`), or mutates its
// value (`user.name = …`).
import type { DirectiveNode, SimpleExpressionNode } from '@vue/compiler-dom'
import type * as t from '../../syntax/ast'
import { calleeName, keyName, literalText, tryParseProgram, unwrap } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import { Path } from '../../syntax/path'
import { expressionOf, isAttribute, walkTemplate } from '../../syntax/template'
import { variableOf, isMember } from '../../syntax/values'

const MUTATING_ARRAY_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/
/** Matches `Vue.set`, `this.$set`, `$set`, the same forms of `delete`, and `Object.assign`. */
const CHANGES_ITS_ARGUMENT = /^((Vue\.|this\.\$|\$)(set|delete)|Object\.assign)$/
/** The length at which a write's code is cut off in a message. */
const MAX_SHOWN = 40

/**
 * The keys from the component to a value: `['user', 'name']` for `this.user.name`, and `[]` for the
 * instance or its props object. An undefined key is computed. The route itself is undefined if the
 * value doesn't come from the component.
 */
type Route = (string | undefined)[] | undefined
/** Resolves an identifier that the searched code doesn't declare, such as a name in a template. */
type FreeName = (name: string) => Route
type Report = (written: Route, code: string) => void

export interface Writes {
  /** Maps each name whose value is mutated to the code of the first such write. */
  inside: Map<string, string>
  /** The names that are assigned to directly. */
  assigned: Set<string>
}

export function findWrites(files: ParsedFile[]): Writes {
  const writes = new Map<string, string>()
  const assigned = new Set<string>()
  const report: Report = (written, code) => {
    if (written?.length === 1 && written[0]) assigned.add(written[0])
    const name = (written?.length ?? 0) > 1 && written![0]
    const line = code.replace(/\s+/g, ' ')
    if (!name || writes.has(name)) return
    writes.set(name, line.length > MAX_SHOWN ? `${line.slice(0, MAX_SHOWN)}…` : line)
  }
  for (const file of files) {
    searchTemplate(file, report)
    searchCode(file.script.path, file.source.text, () => undefined, report)
  }
  return { inside: writes, assigned }
}

function searchTemplate({ source, script, blocks }: ParsedFile, report: Report): void {
  /** Maps each `v-for` variable to the route of the items that it iterates over. */
  const rows = new Map<string, Route>()
  for (const { element, scope } of blocks?.template ? walkTemplate(source, blocks.template) : []) {
    const outsideLoops: FreeName = (name) => {
      const variable = script.setupScope?.find(name)
      if (variable) return routeOfVariable(variable.declaration, name, true)
      return name === '$props' ? [] : [name]
    }
    const free: FreeName = (name) => (scope.has(name) ? rows.get(name) : outsideLoops(name))

    for (const prop of element.props) {
      if (isAttribute(prop)) continue
      const loop = prop.forParseResult
      const isModel = prop.name === 'model' || isSynced(prop)
      const code = (loop?.source as SimpleExpressionNode | undefined) ?? expressionOf(prop)
      const parsed =
        code && (loop || isModel || prop.name === 'on') && tryParseProgram(code.content)
      if (!parsed) continue
      const program = new Path(parsed)
      const [first] = program.list('body')
      const route = first?.is('ExpressionStatement')
        ? routeOf(first.get('expression'), free)
        : undefined
      if (loop) rows.set(loop.value?.loc.source ?? '', withUnknownKey(route))
      else if (isModel) report(route, prop.loc.source)
      else searchCode(program, code.content, free, report)
    }
  }
}

const isSynced = ({ modifiers }: DirectiveNode): boolean =>
  modifiers.some(({ content }) => content === 'sync')

/** Extends a route by one key whose name isn't known. */
const withUnknownKey = (route: Route): Route => route && [...route, undefined]

function searchCode(program: Path, text: string, free: FreeName, report: Report): void {
  const textOf = ({ node }: Path): string => text.slice(node.start, node.end)
  const assigned = (target: Path, write: Path): void => {
    const isVariable = unwrap(target).is('Identifier') && variableOf(unwrap(target) as never)
    if (!isVariable) report(routeOf(target, free), textOf(write))
  }
  program.walk((path) => {
    if (path.is('AssignmentExpression')) assigned(path.get('left'), path)
    else if (path.is('UpdateExpression')) assigned(path.get('argument'), path)
    else if (path.is('UnaryExpression')) {
      if (path.node.operator === 'delete') assigned(path.get('argument'), path)
    } else if (path.is('CallExpression')) {
      const callee = path.get('callee')
      const [first] = path.list('arguments')
      if (first && CHANGES_ITS_ARGUMENT.test(textOf(callee)))
        report(withUnknownKey(routeOf(first, free)), textOf(path))
      // A router or a queue has a `push` too, but such objects aren't kept in a store's state.
      else if (MUTATING_ARRAY_METHOD.test(keyName(callee.node) ?? '') && isMember(callee))
        report(withUnknownKey(routeOf(callee.get('object'), free)), textOf(path))
    }
  })
}

function routeOf(start: Path, free: FreeName): Route {
  const path = unwrap(start)
  if (path.is('ThisExpression')) return []
  if (path.is('Identifier')) {
    const { name } = path.node
    const variable = variableOf(path)
    return variable ? routeOfVariable(variable.declaration, name, false) : free(name)
  }
  if (!isMember(path)) return undefined
  const route = routeOf(path.get('object'), free)
  const key = keyName(path.node)
  if (route?.at(-1) === IN_REF) return key === 'value' ? route.slice(0, -1) : undefined
  return route && [...route, key]
}

/** A marker at the end of a route: the value is a ref, so only its `.value` continues the route. */
const IN_REF = '\0ref'

/**
 * Returns the route of a variable that holds props: the first parameter of `setup`, or a result of
 * `defineProps` or `defineModel`. Set `isUnwrapped` in a template, which unwraps a model's ref.
 */
function routeOfVariable(declaration: Path, name: string, isUnwrapped: boolean): Route {
  if (declaration.listKey === 'params') {
    return declaration.key === 0 && keyName(declaration.parent) === 'setup' ? [] : undefined
  }
  if (!declaration.is('VariableDeclarator')) return undefined
  const { id, init } = declaration.node
  if (init?.type !== 'CallExpression') return undefined
  const macro = calleeName(init)
  if (macro === 'defineModel' && id.type === 'Identifier') {
    const prop = (init.arguments[0] && literalText(init.arguments[0])) ?? 'modelValue'
    return isUnwrapped ? [prop] : [prop, IN_REF]
  }
  if (macro !== 'defineProps' && macro !== 'withDefaults') return undefined
  if (id.type !== 'ObjectPattern') return []
  const property = id.properties.find((each) => variableNameOf(each) === name)
  return property && [keyName(property)]
}

/** Returns the variable that a pattern's property declares: `u` for `user: u = {}`. */
function variableNameOf(property: t.ObjectPattern['properties'][number]): string | undefined {
  if (property.type === 'RestElement') return undefined
  const { value } = property
  const target = value.type === 'AssignmentPattern' ? value.left : value
  return target.type === 'Identifier' ? target.name : undefined
}
