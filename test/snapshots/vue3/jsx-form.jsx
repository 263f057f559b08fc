import EditButton from '../forms/EditButton.vue'
import { withKeys, withModifiers } from 'vue'
import { modelAt, withStores } from 'unplugin-vuex-asr/runtime'

export default () => (
  withStores(({ $store }) => <form onSubmit={withModifiers((...$args) => $store.dispatch('Form/save', $args[0]), ['prevent'])}>
    {withStores(({ $store }) => <input
      id="name" v-model_trim={modelAt($store, ['Form', 'name']).value} onKeyupOnce={withKeys((...$args) => $store.commit('Form/note', $args[0]), ['enter'])}
    />)}
    {[0, 1].map((i) => (
      withStores(({ $store }) => <input id={`row${i}`} v-model={modelAt($store, ['Form', 'rows', i, 'title']).value} />)
    ))}
    {withStores(({ $store }) => <EditButton id="edit" onEdit={(...$args) => $store.dispatch('Form/save', $args[0])} />)}
  </form>)
)
