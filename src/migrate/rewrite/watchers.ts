// Hands a `store.watch` to Vue, once its function no longer reads anything of Vuex's.
import { calleeName } from '../../syntax/babel'
import { isMember } from '../../syntax/values'
import type { AppFile } from '../app'
import type { Plan } from '../plan'
import { withoutParameters } from './parameters'

export function rewriteWatchers(plan: Plan, file: AppFile): void {
  if (!file.source.text.includes('.watch(')) return
  file.parsed.script.path.walk((call) => {
    if (!call.is('CallExpression') || calleeName(call.node) !== 'watch') return
    const [callee, [getter]] = [call.get('callee'), call.list('arguments')]
    const store = isMember(callee) ? file.references.of(callee.get('object')) : undefined
    if (store?.is !== 'store' || store.namespace || !getter?.isFunction()) return
    const edits = withoutParameters(plan, { file, path: getter }, 2)
    if (!edits) return

    const draft = plan.draftOf(file)
    for (const edit of edits) draft.replace(edit, edit.text)
    // These are what Vuex calls. Vue 2's `watch` would end with a component whose hook is running.
    draft.replace(
      callee.node,
      plan.model.root.isVue2
        ? `new ${draft.imported('vue', 'default', 'Vue')}().$watch`
        : draft.imported('vue', 'watch', draft.has('watch') ? 'vueWatch' : 'watch'),
    )
  })
}
