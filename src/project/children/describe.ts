// Summarizes a child component for the compiler: its props, events and members.
import type { KnownComponent } from '../../compiler/context'
import { literalText } from '../../syntax/babel'
import { isFunctional, isVapor } from '../../syntax/file'
import { Properties } from '../../syntax/options'
import { constantOf } from '../../syntax/values'
import { camelize } from '../../syntax/vue'
import type { ChildDefinition } from './follow'
import { MemberUsage } from './usage'
import { findWrites } from './writes'
import type { Writes } from './writes'

/**
 * Matches code that may add props which the options don't show: another tool's macro such as
 * `defineModels(` or `$defineProps`, or an assignment such as `Child.props = …`.
 */
const MAY_ADD_PROPS =
  /(?<![\w.])\$?define(?!(Props|Emits|Expose|Options|Slots|Model|Vuex|\w*Component|Page(Meta)?)\b)[A-Z]\w*\s*[<(]|\$defineProps|\.(props|mixins|extends)(\.\w+)?\s*=[^=]/

/**
 * Returns undefined for a functional component. It may accept any name as a prop, so it is bound at
 * run time.
 */
export function describe({ modules, options }: ChildDefinition): KnownComponent | undefined {
  const files = modules.map(({ file }) => file)
  if (files.some(isFunctional) || options.names.includes('functional')) return undefined

  const layers = layersOf(options)
  const known = layers.filter((layer) => !!layer)
  const lists = known.flatMap((layer) => {
    const props = layer.get('props')
    return props ? Properties.of(props) : []
  })
  // A component is "open" if it may have props or members that the build can't see.
  const isOpen =
    known.length < layers.length ||
    known.some((layer) => layer.isOpen) ||
    lists.some((list) => !list || list.isOpen) ||
    files.some(({ script }) => MAY_ADD_PROPS.test(script.text))

  const keysOf = (...names: string[]): Set<string> =>
    new Set(
      known
        .flatMap((layer) => names.flatMap((name) => layer.membersOf(name)))
        .map(({ name }) => name),
    )
  const props = new Set(lists.flatMap((list) => list?.names ?? []).map(camelize))
  const usage = new MemberUsage(modules, isOpen)
  let writes: Writes | undefined

  return {
    props,
    isOpen,
    file: files.length === 1 && files[0].blocks ? files[0].source.file : undefined,
    isVapor: files.some(isVapor),
    modelProp: modelOptionProp(layers),
    emits: [...keysOf('emits')],
    dataKeys: keysOf('data'),
    members: keysOf('computed', 'methods'),
    setupNames: keysOf('setup'),
    mayUpdate: (name) => usage.mayUpdate(name),
    namesUpdate: (name) => usage.namesUpdate(name),
    mayUse: (name) => props.has(camelize(name)) || usage.mayUse(name),
    mayForward: (version) => usage.readsAttributes || (version === 3 && usage.hasComponentAsRoot),
    usedNames: () => new Set([...props, ...usage.names]),
    writeInside: (name) => (writes ??= findWrites(files)).inside.get(camelize(name)),
    assigns: (name) => (writes ??= findWrites(files)).assigned.has(camelize(name)),
    emitsUpdate: (name) => usage.emitsUpdate(name),
  }
}

/**
 * Flattens `extends`, `mixins` and the component's own options into Vue's merge order. An entry is
 * undefined if it can't be read, as with an imported mixin.
 */
function layersOf(options: Properties | undefined, depth: number = 0): (Properties | undefined)[] {
  if (!options || depth > 10) return [undefined]
  const bases = options.bases.map((base) => Properties.of(base))
  return [...bases.flatMap((base) => layersOf(base, depth + 1)), options]
}

/**
 * Returns the prop that `v-model` sets on Vue 2, or undefined if the `model` option can't be read.
 */
function modelOptionProp(layers: (Properties | undefined)[]): string | undefined {
  for (const layer of layers.toReversed()) {
    if (!layer || layer.isUnsure('model')) return undefined
    const option = layer.get('model')
    if (!option) continue
    const model = Properties.of(option)
    const prop = model?.get('prop')
    if (!prop) return model && !model.isOpen ? 'value' : undefined
    return literalText(constantOf(prop).node)
  }
  return 'value'
}
