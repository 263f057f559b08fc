import { pluginVue } from '@rsbuild/plugin-vue'
import vuexAsr from 'unplugin-vuex-asr/rspack'

export default {
  source: { entry: { index: './src/main.js' } },
  html: { mountId: 'app' },
  plugins: [pluginVue()],
  tools: { rspack: { plugins: [vuexAsr()] } },
}
