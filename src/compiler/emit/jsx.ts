// Compiles the binders of a JSX element. Models and events become the attributes that Vue's JSX
// plugin understands.
import { enclosed, inOneLine } from '../../syntax/code'
import { camelize, pascalize } from '../../syntax/vue'
import type { JsxSite } from '../analyze/types'
import { EVENT_GUARDS, isKeyboardEvent, LISTENER_OPTIONS } from '../grammar/modifiers'
import { quote } from '../literals'
import { isMethod, isWritable, modifiersOf } from '../model'
import type { Binding } from '../model'
import { StoreAccessCode } from './access'
import { argumentsFor, groupByListener, handlerOf, mayBeAsync } from './events'
import { inPlace, recordingIn } from './members'
import type { Output } from './output'
import { declareSite } from './sites'

export function emitJsxSite(output: Output, site: JsxSite): void {
  const { editor, dialect } = output
  const { child, binders } = site
  const { node, parent } = site.path
  const isNative = child.form === 'none'
  const hasAttributes = isNative || binders.events.length + site.props.length > 0
  const hasSite = !isNative && (site.rest.length > 0 || binders.debug)

  for (const { span } of binders.attributes) editor.removeWithSpace(span)
  // An element that is wrapped in a call needs braces where it is a child or an attribute's value.
  const isWrapped = hasAttributes || dialect.makers.element
  if (isWrapped && /^JSX(Element|Fragment|Attribute)$/.test(parent.type))
    editor.wrap(node, '{', '}')
  if (hasAttributes) emitAttributes(output, site)
  if (hasSite) emitUseSite(output, site)
}

function emitUseSite(output: Output, site: JsxSite): void {
  const { editor, dialect } = output
  const { child, rest, path } = site
  const maker = dialect.makers.element
  const tag = !maker && child.form === 'registered' ? child.name : undefined
  const { name, values } = declareSite(output, site, {
    maker: maker ?? dialect.makers.is!,
    bindings: rest,
    tag,
    self: 'this',
  })
  if (maker) return editor.wrap(path.node, `${name}(`, `${['', ...values].join(', ')})`)
  const args = tag ? values : [site.tag, ...values]
  editor.insert(path.node.openingElement.name.end, ` {...${name}(${args.join(', ')})}`)
}

/**
 * Writes props, models and listeners. JSX may appear where there is no `this`, so the element is
 * wrapped in `withStores(({ $store }) => …)`.
 */
function emitAttributes(output: Output, site: JsxSite): void {
  const { editor, names, dialect } = output
  const { child, binders, path } = site
  const taken = new Set<string>()
  const access = new StoreAccessCode(names, {
    ...inPlace(recordingIn(taken)),
    passed: (name) => (site.sourceOf(name) === 'member' ? { owner: 'this' } : { variable: name }),
  })
  const props = site.props.map((binding) => propAttribute(output, access, binding))
  const models = (child.form === 'none' ? binders.members : []).map((binding) => {
    const place = inOneLine(enclosed(access.place(binding)))
    return `${['v-model', ...modifiersOf(binding)].join('_')}={${place}.value}`
  })
  const listeners = groupByListener(binders.events).map((group) => {
    const calls = group.map((each) => inOneLine(access.send(each.source, argumentsFor(each))))
    const handler = handlerOf(calls, mayBeAsync(group) ? 'Promise.all' : undefined)
    return dialect.makers.element
      ? vue3Listener(output, group[0], handler, child.form === 'none')
      : vue2Listener(output, group[0], handler)
  })

  const { name, attributes } = path.node.openingElement
  const last = attributes.findLast((each) => !binders.attributes.some(({ span }) => span === each))
  editor.insert((last ?? name).end, ['', ...models, ...props, ...listeners].join(' '))
  const first = dialect.makers.element ? '' : 'h, '
  const stores = [...taken].sort().join(', ')
  editor.wrap(path.node, `${names.helper('withStores')}(${first}({ ${stores} }) => `, ')')
}

function propAttribute({ dialect }: Output, access: StoreAccessCode, binding: Binding): string {
  const { name } = binding
  if (!isWritable(binding)) {
    const value = isMethod(binding) ? access.sender(binding) : access.value(binding)
    return `${name}={${inOneLine(value)}}`
  }
  const place = `${inOneLine(enclosed(access.place(binding)))}.value`
  const modifiers = modifiersOf(binding)
    .map((each) => `_${each}`)
    .join('')
  if (camelize(name) === dialect.modelProp) return `v-model${modifiers}={${place}}`
  if (dialect.makers.element) {
    const listed = modifiersOf(binding).map(quote).join(', ')
    return `v-model={[${place}, ${quote(name)}${listed && `, [${listed}]`}]}`
  }
  const listener = `${quote(`update:${name}`)}: ($value) => (${place} = $value)`
  return `${name}={${place}} {...{ on: { ${listener} } }}`
}

function vue2Listener({ file }: Output, binding: Binding, handler: string): string {
  const { event, span } = binding
  const modifiers = modifiersOf(binding)
  if (!modifiers.length) return `{...{ on: { ${quote(event!)}: ${handler} } }}`
  if (/[:_]/.test(event!))
    throw file.source.error('unsupported-form', span, `Vue 2's JSX, with modifiers on ${event},`)
  return `v-on:${[event, ...modifiers].join('_')}={${handler}}`
}

/**
 * Vue 3's JSX has no event modifiers, so this generates the code that its template compiler would.
 */
function vue3Listener(
  { names }: Output,
  binding: Binding,
  handler: string,
  isElement: boolean,
): string {
  const modifiers = modifiersOf(binding)
  const isKey = (name: string): boolean =>
    isKeyboardEvent(binding.event!) &&
    (/^(left|right)$/.test(name) || ![...EVENT_GUARDS, ...LISTENER_OPTIONS].includes(name))
  const guards = modifiers.filter((name) => EVENT_GUARDS.includes(name) && !isKey(name))
  const through = (helper: string, code: string, list: string[]): string =>
    list.length ? `${names.helper(helper, 'vue')}(${code}, [${list.map(quote).join(', ')}])` : code
  const guarded = through(
    'withKeys',
    through('withModifiers', handler, guards),
    modifiers.filter(isKey),
  )

  const button = binding.event === 'click' && guards.find((name) => name in EVENT_BY_BUTTON)
  const options = modifiers.filter((name) => LISTENER_OPTIONS.includes(name))
  const event = button ? EVENT_BY_BUTTON[button] : binding.event!
  // On an element, Vue would turn `onIonChange` into the event "ion-change". The form
  // `on:ionChange` keeps the capitals.
  const start = isElement && /[A-Z]/.test(event) ? `on:${event}` : `on${pascalize(event)}`
  const name = start + options.map(pascalize).join('')
  return /^on:|:.*:/.test(name) ? `{...{ ${quote(name)}: ${guarded} }}` : `${name}={${guarded}}`
}

/**
 * The events that `click.right` and `click.middle` listen to, because those buttons fire no click.
 */
const EVENT_BY_BUTTON: Record<string, string> = { right: 'contextmenu', middle: 'mouseup' }
