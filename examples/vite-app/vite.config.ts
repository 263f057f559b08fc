import vue from '@vitejs/plugin-vue'
import vuexAsr from 'unplugin-vuex-asr/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [vue(), vuexAsr({ dts: true, runtime: false })],
})
