import vue from '@vitejs/plugin-vue'
import vuexAsr from 'unplugin-vuex-asr/vite'

export default {
  resolve: { alias: { vue: '@vue/compat' } },
  plugins: [vue({ template: { compilerOptions: { compatConfig: { MODE: 2 } } } }), vuexAsr()],
}
