import PropInput from '../children/PropInput.vue'
import ModelField from '../forms/ModelField.vue'
import { modelAt, withStores } from 'unplugin-vuex-asr/runtime'

export default () => (
  <div>
    {withStores(({ $store }) => <PropInput id="stated" v-model={[modelAt($store, ['User', 'name']).value, 'msg', ['trim']]} />)}
    {withStores(({ $store }) => <ModelField id="model" v-model={modelAt($store, ['User', 'name']).value} />)}
  </div>
)
