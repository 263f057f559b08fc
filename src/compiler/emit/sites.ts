// Generates use sites. A use site is a function, such as `bindChild$ab12`, that a tag calls to bind
// the names that can't be plain props.
import { object } from '../../syntax/code'
import { isFunctional } from '../../syntax/file'
import { camelize } from '../../syntax/vue'
import { isUnbindable } from '../analyze/child'
import { handlesUpdate } from '../analyze/feeding'
import type { TemplateSite, UseSite } from '../analyze/types'
import { quote } from '../literals'
import type { Binding } from '../model'
import { asProperties, emitMembers } from './members'
import type { InstanceAccess } from './members'
import type { Output } from './output'
import { ChangingValues } from './values'

interface UseSiteOptions {
  /** The runtime function that creates the use site, such as `bind`. */
  maker: string
  bindings: Binding[]
  /** The name under which the runtime is to look the child up. */
  tag?: string
  /** The code for the instance of the component whose template has the tag. */
  self: string
  /**
   * The bound names whose `update:` event the tag handles itself. A use site caches that at run
   * time, so tags that differ in it can't share one.
   */
  handled?: string[]
}

/** Returns the code for the tag's text, which warnings quote. A production build drops it. */
export const binderText = ({ names }: Output, { tag, binders }: UseSite): string =>
  `${names.helper('isDev')} && ${quote(`<${tag} ${binders.text}>`)}`

/**
 * Declares a use site at the top of the module. Returns its name, and the arguments that carry the
 * changing values.
 */
export function declareSite(
  output: Output,
  site: UseSite,
  { maker, bindings, tag, self, handled }: UseSiteOptions,
): { name: string; values: string[] } {
  const { names, editor, dialect } = output
  const values = new ChangingValues(names)
  const instanceAccess: InstanceAccess = (take) => ({
    global: take,
    hole: ({ expression }, guard) => take(values.nameOf(guard(expression), expression)),
    passed(root, guard) {
      const from = site.sourceOf(root)
      if (from === 'member') return { owner: take(values.nameOf(self, 'owner')) }
      if (from === 'variable') return { variable: take(values.nameOf(guard(root), root)) }
      return { variable: `${take(values.nameOf(output.exposeSetup(root), 'setup'))}.${root}` }
    },
  })

  const mayBeForwarded = bindings.some(({ name }) => camelize(name) === dialect.modelProp)
  const members = asProperties(
    emitMembers(names, { bindings }, { instanceAccess, modelsAreLive: true }),
  )
  const properties = [
    ...(tag === undefined ? [] : [`tag: ${quote(tag)}`]),
    ...members,
    ...(mayBeForwarded ? [`forward: ${names.helper('forwardModel')}`] : []),
    ...(site.binders.debug ? [`debug: ${names.helper('isDev')}`] : []),
    `binder: ${binderText(output, site)}`,
  ]
  const call = [names.helper(maker), '(', object(properties, true), ')']
  // Tags with the same binders share a site.
  const identity = JSON.stringify([call, handled])
  if (!output.declared.has(identity)) {
    const name = names.marked(`bind ${site.tag}`, identity, JSON.stringify(members))
    output.declared.set(identity, name)
    output.anchors.add(site)
    const declaration = [`const ${name} = `, call]
    output.declarations.push(editor.anchored(declaration, site.binders.attributes[0].span))
  }
  const name = output.declared.get(identity)!
  return { name, values: values.object ? [values.object] : [] }
}

/**
 * Returns how a use site finds its child: from an argument (`args`), or by its registered name
 * (`tag`).
 */
function childCodeOf(
  output: Output,
  { child, tag }: TemplateSite,
): Partial<UseSiteOptions> & { args?: string[] } {
  const { route } = output.dialect.makers
  switch (child.form) {
    case 'registered':
      return { tag: child.name }
    case 'expression':
      return { args: [child.expression] }
    case 'variable':
      return { args: [child.isHidden ? output.reachSetup(child.path) : child.path.join('.')] }
    case 'route':
      return route ? { maker: route, tag } : { args: ['Component'] }
    case 'none':
      return {}
  }
}

/**
 * Declares a tag's use site, and returns the call of it. `taken` are the names of the tag's
 * attributes.
 */
export function emitTemplateSite(output: Output, site: TemplateSite, taken: string[]): string {
  const { dialect, file } = output
  const { rest: bindings } = site
  // On an element with an `is`, Vue 2's `v-bind` would take `value` for a DOM property.
  const takesProps = dialect.canSpread(taken) && !isUnbindable(site.element.tag)
  const maker = (!takesProps && dialect.makers.is) || 'bind'
  const { args = [], ...lookup } = childCodeOf(output, site)
  const handled = bindings.map(({ name }) => name).filter((name) => handlesUpdate(site, name))
  const { self } = dialect
  const { name, values } = declareSite(output, site, { maker, bindings, self, handled, ...lookup })
  output.sites.add(name)
  const callee = isFunctional(file) ? `$options.methods.${name}` : name
  return `${callee}(${[...args, ...values].join(', ')})`
}
