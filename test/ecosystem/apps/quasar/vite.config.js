import { quasar, transformAssetUrls } from '@quasar/vite-plugin'
import vue from '@vitejs/plugin-vue'
import vuexAsr from 'unplugin-vuex-asr/vite'

export default { plugins: [vue({ template: { transformAssetUrls } }), quasar(), vuexAsr()] }
