// Use sites: what binds the names that can't be written out as props.
import type { JsxSite, TemplateSite, UseSite } from '../analyze/types'
import { isFunctional } from '../../syntax/file'
import { quote } from '../literals'
import type { Binding } from '../model'
import type { Reach } from './access'
import { object } from './code'
import { asProperties, emitChanging, emitMembers } from './members'
import type { Output } from './output'
import { Values } from './values'

interface Declaration {
  maker: string
  bindings: Binding[]
  /** The name under which the runtime is to look the child up. */
  tag?: string
  /** Code for the component that wrote the tag. */
  self: string
}

export const binderText = ({ names }: Output, { tag, binders }: UseSite): string =>
  `${names.helper('isDev')} && ${quote(`<${tag} ${binders.text}>`)}`

/** Declares a site at the top of the module. Returns its name, and the values to call it with. */
function declareSite(
  output: Output,
  site: UseSite,
  { maker, bindings, tag, self }: Declaration,
): { name: string; values: string[] } {
  const { names, editor } = output
  const name = names.forTag(site.tag)
  const values = new Values(names)
  const reachThrough = (take: (name: string) => string): Reach => ({
    store: () => take('$store'),
    hole: ({ expression }, guard) => take(values.nameOf(guard(expression), expression)),
    passed(root, guard) {
      const home = site.homeOf(root)
      if (home === 'member') return { owner: take(values.nameOf(self, 'owner')) }
      if (home === 'variable') return { variable: take(values.nameOf(guard(root), root)) }
      return { variable: `${take(values.nameOf(output.exposeSetup(root), 'setup'))}.${root}` }
    },
  })
  const changing = (binding: Binding) => emitChanging(names, binding, reachThrough)

  const properties = [
    ...(tag === undefined ? [] : [`tag: ${quote(tag)}`]),
    ...asProperties(emitMembers(names, { bindings }, { changing })),
    ...(site.binders.debug ? [`debug: ${names.helper('isDev')}`] : []),
    `binder: ${binderText(output, site)}`,
  ]
  const declaration = [`const ${name} = ${names.helper(maker)}(`, object(properties, true), ')']
  output.declarations.push(editor.anchored(declaration, site.binders.attributes[0].span))
  return { name, values: values.object ? [values.object] : [] }
}

/** Returns the call of the site, for the tag. */
export function emitTemplateSite(output: Output, site: TemplateSite): string {
  const { dialect, file } = output
  const { makers, self } = dialect
  const { child, rest: bindings } = site

  const declaration: Declaration = { maker: 'bind', bindings, self }
  const args: string[] = []
  if (site.areMembers && makers.members) declaration.maker = makers.members
  else if (child.form === 'registered') declaration.tag = child.name
  else if (child.form === 'expression') args.push(child.expression)
  else if (child.form === 'variable') {
    args.push(child.isHidden ? output.reachSetup(child.path) : child.path.join('.'))
  } else if (makers.route) Object.assign(declaration, { maker: makers.route, tag: site.tag })
  else args.push('Component')

  const { name, values } = declareSite(output, site, declaration)
  output.sites.push(name)
  const callee = isFunctional(file) ? `$options.methods.${name}` : name
  return `${callee}(${[...args, ...values].join(', ')})`
}

export function emitJsxSite(output: Output, site: JsxSite): void {
  const { editor, dialect } = output
  const { child, binders } = site
  const { node, parent } = site.path
  const maker = dialect.makers.element
  const tag = !maker && child.form === 'registered' ? child.name : undefined
  const declaration = { maker: maker ?? 'bind', bindings: binders.bindings, tag, self: 'this' }
  const { name, values } = declareSite(output, site, declaration)

  for (const { span } of binders.attributes) editor.removeWithSpace(span)
  if (maker) {
    const [open, close] = /^JSX(Element|Fragment|Attribute)$/.test(parent.type) ? '{}' : ['', '']
    editor.wrap(node, `${open}${name}(`, `${['', ...values].join(', ')})${close}`)
  } else {
    const args = tag ? values : [site.tag, ...values]
    editor.insert(node.openingElement.name.end!, ` {...{ is: ${name}(${args.join(', ')}) }}`)
  }
}
