import type { JsxSite, TemplateSite, UseSite } from '../analyze/types'
import { findAttribute } from '../../syntax/file'
import { vueCompiler } from '../../syntax/vue'
import { ChangingBindings } from './changing'
import { escapeMarkup, quote } from '../literals'
import { object } from './code'
import { asProperties, emitMembers } from './members'
import type { Output } from './output'

/** Declares a site at the top of the module. Returns its name and the arguments to call it with. */
function declareSite(
  output: Output,
  site: UseSite,
  self: string,
): { name: string; args: string[] } {
  const { names, editor, dialect } = output
  const { tag, child, binders, homeOf } = site
  const name = names.forTag(tag)
  const changing = new ChangingBindings(names, { homeOf, self, exposeSetup: output.exposeSetup })
  const properties = asProperties(emitMembers(names, binders, changing))
  const args: string[] = []

  if (child.form === 'registered' && dialect.resolvesInScript) {
    // unplugin-vue-components rewrites exactly this form, double quotes included.
    const literal = escapeMarkup(JSON.stringify(child.name)) + (child.mayBeSelf ? ', true' : '')
    properties.unshift(`child: () => ${names.helper('resolveComponent', 'vue')}(${literal})`)
  } else if (child.form === 'registered') args.push(quote(child.name))
  else if (child.form === 'route') args.push(dialect.hasRouteSlot ? 'Component' : quote(tag))
  else if (child.form === 'expression') args.push(child.expression)
  else args.push(`${output.exposeSetup(child.expression.split('.')[0])}.${child.expression}`)

  if (changing.values.size) {
    args.push(`{ ${Array.from(changing.values, ([code, prop]) => `${prop}: ${code}`).join(', ')} }`)
  }
  if (binders.debug) properties.push(`debug: ${names.helper('isDev')}`)
  properties.push(`binder: ${names.helper('isDev')} && ${quote(`<${tag} ${binders.text}>`)}`)

  const bind = names.helper(child.form === 'route' && !dialect.hasRouteSlot ? 'bindRoute' : 'bind')
  const comment = `// ${escapeMarkup(binders.text).replaceAll('*/', '*\\/')}\n`
  const declaration = [comment, `const ${name} = ${bind}(`, object(properties, true), ')']
  output.declarations.push(editor.anchored(declaration, binders.spans[0]))
  return { name, args }
}

/** Rewrites a tag to `<component :is>`. Returns the name that the template now needs. */
export function emitTemplateSite(output: Output, site: TemplateSite): string {
  const { editor, dialect, file } = output
  const { element, binders, child, is } = site
  const isFunctional = !!findAttribute(file.blocks!.template!, 'functional')
  const { name, args } = declareSite(output, site, dialect.self)
  const callee = isFunctional ? `$options.methods.${name}` : name
  const call = `${callee}(${[...dialect.ownerArguments(isFunctional), ...args].join(', ')})`
  const isAttribute = `:is="${call.replace(/&(?=[#\w])/g, '&amp;').replaceAll('"', '&quot;')}"`

  const [first, ...others] = binders.spans
  for (const span of is ? [...others, is] : others) editor.removeWithSpace(span)
  // The first character went to the declaration, for its source map.
  const rest = { start: first.start! + 1, end: first.end }

  const start = element.loc.start.offset
  const end = element.loc.end.offset
  const { tag, isSelfClosing } = element
  const closing = file.source.text.lastIndexOf('</', end - 1)
  const isVoid = !isSelfClosing && !!vueCompiler().parserOptions.isVoidTag!(tag)
  const closingName = { start: closing + 2, end: closing + 2 + tag.length }
  if (
    !isSelfClosing &&
    !isVoid &&
    (closing < start || file.source.slice(closingName).toLowerCase() !== tag.toLowerCase())
  ) {
    throw file.source.error(
      'syntax-error',
      { start, end: start + 1 + tag.length },
      `<${tag}> has no end tag.`,
    )
  }

  if (child.form === 'route' && dialect.hasRouteSlot) {
    const page = `<component ${isAttribute} />`
    editor.replace(rest, 'v-slot="{ Component }"')
    if (isSelfClosing)
      editor.replace(
        { start: file.source.text.lastIndexOf('/', end - 1), end },
        `>${page}</${tag}>`,
      )
    else editor.insert(closing, page)
    return name
  }

  editor.replace({ start: start + 1, end: start + 1 + tag.length }, 'component')
  editor.replace(rest, isAttribute)
  if (isVoid) editor.insert(end, '</component>')
  else if (!isSelfClosing) editor.replace(closingName, 'component')
  return name
}

/** A JSX tag has to be a name, so the element goes into a function that takes one. */
export function emitJsxSite(output: Output, site: JsxSite): void {
  const { editor, dialect, names } = output
  const { node, parent } = site.path
  const { name, args } = declareSite(output, site, 'this')
  const bound = names.numbered('Bound')

  for (const span of site.binders.spans) editor.removeWithSpace(span)
  editor.replace(node.openingElement.name, bound)
  if (node.closingElement) editor.replace(node.closingElement.name, bound)

  const call = `${name}(${[...dialect.ownerArguments(false).map(() => `${names.helper('currentOwner')}()`), ...args].join(', ')})`
  const [open, close] = /^JSX(Element|Fragment|Attribute)$/.test(parent.type) ? '{}' : ['', '']
  editor.wrap(node, `${open}(${bound} => `, `)(${call})${close}`)
}
