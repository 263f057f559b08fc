// The language plugin for vue-tsc and the editor. It turns binders into props in the template's
// AST, and adds types to the virtual TypeScript code that Vue's language tools generate.
import type { NodeTransform, RootNode } from '@vue/compiler-dom'
import { MAY_HAVE_BINDER, mayUseSyntax } from '../../compiler/text-tests'
import type { TypeScript } from '../../project/files/peers'
import { checkNames, checkVias } from './dead-bindings'
import { addVirtualMembers } from './members'
import { packageOf } from './package'
import { declareSites } from './sites'
import { bindTags, isSynthetic } from './tags'
import type { EditorTag } from './tags'
import type { LanguagePlugin, PluginContext, CodeSegment, SfcBlocks } from './types'
import { probesFor, limitFeatures } from './words'

/**
 * The template's AST, with the tags that `bindTags` found. They are behind a function, because the
 * plugin for Pug wraps the AST in a proxy that would change their offsets.
 */
type TemplateRoot = RootNode & { boundTags?: () => EditorTag[] }

export function languagePlugin({ modules, vueCompilerOptions }: PluginContext): LanguagePlugin {
  const { strictTemplates = false, checkUnknownProps = strictTemplates } = vueCompilerOptions
  const transform: NodeTransform = (node, { root }) => {
    if (node !== root || !MAY_HAVE_BINDER.test(root.source)) return
    const tags = bindTags(root, checkUnknownProps)
    ;(root as TemplateRoot).boundTags = () => tags
  }

  return {
    version: 2.1,
    resolveTemplateCompilerOptions: (options) => ({
      ...options,
      nodeTransforms: [transform, ...(options.nodeTransforms ?? [])],
    }),

    resolveEmbeddedCode(file, component, code) {
      const isScript = /^script_(js|ts)x?$/.test(code.id)
      if (!isScript && !code.id.startsWith('template_inline_ts')) return
      const { template } = component
      const tags = (template?.ast as TemplateRoot | undefined)?.boundTags?.() ?? []
      if (!isScript) {
        // The editor formats these inline expressions and writes the result back to the template,
        // which would corrupt a binder.
        if (tags.length && code.content.some((segment) => isInBinder(segment, tags)))
          code.content = []
        return
      }

      extendScript(modules.typescript as TypeScript, file, component, tags, code.content)
    },
  }
}

/** Adds the plugin's declarations and checks to `content`, the virtual code of a component. */
function extendScript(
  ts: TypeScript,
  file: string,
  component: SfcBlocks,
  tags: EditorTag[],
  content: CodeSegment[],
): void {
  const own = packageOf(file)
  limitFeatures(content, tags)
  addVirtualMembers(ts, file, component, content)
  content.unshift(own.referencesFor(file))
  content.push(own.importParentsOf(file))
  if (!mayUseSyntax(component.content)) return
  own.project.poll(file)
  if (own.pinia) content.push(own.pinia.declareIn(file))
  if (!tags.length) return
  content.push(declareSites(file, component, tags, own.project.graph))
  // In another template language, the offsets refer to the generated HTML and not to the file.
  if (component.template!.lang !== 'html') return
  const { graph } = own.project
  const parent = graph.files.withText(file, component.content)
  for (const tag of tags) {
    content.push(...probesFor(tag, own.pinia?.idLengthOf))
    content.push(...checkNames(tag, parent, graph), ...checkVias(tag))
  }
}

const isInBinder = (segment: CodeSegment, tags: EditorTag[]): boolean =>
  typeof segment !== 'string' &&
  (isSynthetic(segment[2]) ||
    tags.some(({ spans }) =>
      spans.some(({ start, end }) => start <= segment[2] && segment[2] < end),
    ))
