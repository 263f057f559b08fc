import type { KnownComponent } from '../../compiler/context'
import { literalText } from '../../syntax/babel'
import { constantOf } from '../../syntax/values'
import { Properties } from '../../syntax/options'
import { isFunctional, isVapor } from '../../syntax/file'
import { camelize } from '../../syntax/vue'
import type { ChildDefinition } from './follow'
import { MemberUsage } from './usage'
import { findWrites } from './writes'
import type { Writes } from './writes'

/** A macro of another tool, or a later assignment, may add props that the options don't show. */
const MAY_ADD_PROPS =
  /(?<![\w.])\$?define(?!(Props|Emits|Expose|Options|Slots|Model|Vuex|\w*Component|Page(Meta)?)\b)[A-Z]\w*\s*[<(]|\$defineProps|\.(props|mixins|extends)(\.\w+)?\s*=[^=]/

/** A functional component takes every name as a prop, which is left to the running app. */
export function describe({ modules, options }: ChildDefinition): KnownComponent | undefined {
  const files = modules.map(({ file }) => file)
  if (files.some(isFunctional) || options.names.includes('functional')) return undefined

  const layers = layersOf(options)
  const known = layers.filter((layer) => !!layer)
  const lists = known.flatMap((layer) => {
    const props = layer.get('props')
    return props ? Properties.of(props) : []
  })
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

/** The options with their mixins, in Vue's order. `undefined` stands for one from elsewhere. */
function layersOf(options: Properties | undefined, depth: number = 0): (Properties | undefined)[] {
  if (!options || depth > 10) return [undefined]
  const bases = options.bases.map((base) => Properties.of(base))
  return [...bases.flatMap((base) => layersOf(base, depth + 1)), options]
}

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
