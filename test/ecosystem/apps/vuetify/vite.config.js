import vue from '@vitejs/plugin-vue'
import vuexAsr from 'unplugin-vuex-asr/vite'
import vuetify, { transformAssetUrls } from 'vite-plugin-vuetify'

export default {
  plugins: [vue({ template: { transformAssetUrls } }), vuetify(), vuexAsr()],
  // As in create-vuetify 2. Vite's scan misses the imports that Vuetify's plugin adds, and a late
  // find reloads the page.
  optimizeDeps: { exclude: ['vuetify'] },
}
