// Finds the effects in a unit: the code after which the store may have changed. Any call or write
// that isn't known to be harmless counts as an effect.
import { getOrInsert } from '../../collections'
import type * as t from '../../syntax/ast'
import { calleeName, unwrap } from '../../syntax/babel'
import { originOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { isMember, variableOf } from '../../syntax/values'
import type { Unit } from './units'

/** The array methods that call their callback synchronously. */
const ITERATORS = /^(forEach|map|flatMap|filter|find(Last)?(Index)?|some|every|reduce)$/
const PURE_METHODS =
  /^(trim\w*|to(Upper|Lower)Case|to(Locale\w*)?String|toFixed|split|join|slice|substring|concat|includes|(lastI|i)ndexOf|(starts|ends)With|pad(Start|End)|charAt|at|test|match|preventDefault|stopPropagation|\$t|\$nextTick)$/
const PURE_GLOBALS =
  /^(console|Math|JSON|Date|Number|String|Boolean|Array|Map|Set|RegExp|Error|parseInt|parseFloat|isNaN|set(Timeout|Interval)|clear(Timeout|Interval))$/
/** Matches Vue's compiler macros and `defineVuex`, which are used without an import. */
const MACROS = /^(define[A-Z]\w+|withDefaults)$/
/** Matches a harmless import, written as its module and its name, such as "vue computed". */
const PURE_IMPORTS =
  /^(vue|vuex|vue-router|vue-i18n) (use\w+|(shallowR|r)(ef|eactive)|computed|toRefs?|readonly|markRaw|inject|provide|nextTick|on(Mounted|(Before)?Updated?|(Before)?Unmount(ed)?|Activated|Deactivated))$/

const isCall = (path: Path): path is Path<t.CallExpression> =>
  /^(Optional)?CallExpression$|^NewExpression$/.test(path.node.type)

/** Whether `path` is the callback of an array method such as `map`, and so runs synchronously. */
export const isIteration = (path: Path): boolean =>
  path.isFunction() &&
  path.listKey === 'arguments' &&
  ITERATORS.test(calleeName(path.parent as t.CallExpression) ?? '')

export class Effects {
  private readonly found = new Map<Unit, t.Node[]>()
  /** The units that are being analyzed. A recursive call of one counts as an effect. */
  private readonly inProgress = new Set<Unit>()

  constructor(
    private readonly units: Unit[],
    private readonly dataKeys: Set<string>,
  ) {}

  /** Returns the calls, writes and `await`s in a unit after which the store may have changed. */
  in(unit: Unit): t.Node[] {
    return getOrInsert(this.found, unit, () => {
      this.inProgress.add(unit)
      const effects: t.Node[] = []
      const { body } = unit
      // A listener or a watcher that is only a name, as in `@click="save"`, calls that method.
      const isName = body.is('Identifier') || isMember(body) || body.isLiteral()
      if (isName && this.runsEffect(unit, body, 'method')) effects.push(body.node)
      body.walk((path) => {
        if (this.isEffect(unit, path)) effects.push(path.node)
        return !path.isFunction() || isIteration(path)
      })
      this.inProgress.delete(unit)
      return effects
    })
  }

  private isEffect(unit: Unit, path: Path): boolean {
    if (isCall(path)) return !isPure(path) && this.runsEffect(unit, path.get('callee'), 'method')
    if (path.is('AssignmentExpression')) return this.writesOutside(unit, path.get('left'))
    if (path.is('UpdateExpression')) return this.writesOutside(unit, path.get('argument'))
    if (path.is('UnaryExpression')) return path.node.operator === 'delete'
    if (path.is('ForOfStatement')) return path.node.await
    return /^(Await|Yield|TaggedTemplate)Expression$/.test(path.node.type)
  }

  private writesOutside(unit: Unit, target: Path): boolean {
    if (variableOf(unwrap(target)) || this.dataKeys.has(memberAt(unit, target) ?? '')) return false
    return this.runsEffect(unit, target, 'setter')
  }

  /**
   * Whether calling or assigning to `path` may have an effect. It has none only if `path` names one
   * of the component's own methods or setters, and that has no effects.
   */
  private runsEffect(unit: Unit, path: Path, role: 'method' | 'setter'): boolean {
    const name = memberAt(unit, path)
    const own = this.units.find((each) => each.role === role && each.member === name)
    return !own || this.inProgress.has(own) || this.in(own).length > 0
  }
}

const memberAt = ({ uses }: Unit, path: Path): string | undefined =>
  uses.find((use) => use.path.node === unwrap(path).node)?.name

function isPure(call: Path<t.CallExpression>): boolean {
  const callee = unwrap(call.get('callee'))
  const name = calleeName(call.node) ?? ''
  const [first, , third] = call.list('arguments')
  const origin = originOf(callee)
  if (origin) {
    const imported = `${origin.request} ${origin.steps.join('.')}`
    // With options such as `immediate`, a watcher's callback may run synchronously.
    return imported === 'vue watch' ? !third : PURE_IMPORTS.test(imported)
  }
  const root = isMember(callee) ? unwrap(callee.get('object')) : callee
  const global = root.is('Identifier') && !variableOf(root) ? root.node.name : ''
  if (PURE_GLOBALS.test(global) || MACROS.test(global) || name === '$t') return true
  if (global === 'Object') return /^(keys|values|entries)$/.test(name)
  // `this.test()` calls the component's own method, even if its name is in `PURE_METHODS`.
  const isOnValue = isMember(callee) && (!root.is('ThisExpression') || name.startsWith('$'))
  return isOnValue && (PURE_METHODS.test(name) || (!!first && isIteration(first)))
}
