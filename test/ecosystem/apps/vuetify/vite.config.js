import vue from '@vitejs/plugin-vue'
import vuexAsr from 'unplugin-vuex-asr/vite'
import vuetify, { transformAssetUrls } from 'vite-plugin-vuetify'

export default { plugins: [vue({ template: { transformAssetUrls } }), vuetify(), vuexAsr()] }
