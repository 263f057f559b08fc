import vue from '@vitejs/plugin-vue'
import vuexAsr from 'unplugin-vuex-asr/rolldown'

export default {
  input: 'main.js',
  output: { dir: 'dist' },
  transform: { define: { 'process.env.NODE_ENV': '"production"' } },
  plugins: [vue({ isProduction: true }), vuexAsr()],
}
