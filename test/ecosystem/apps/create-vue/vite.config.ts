import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import vuexAsr from 'unplugin-vuex-asr/vite'
import devTools from 'vite-plugin-vue-devtools'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [vue(), devTools(), vuexAsr({ dts: true, check: 'error' })],
  resolve: { alias: { '@': fileURLToPath(new URL('src', import.meta.url)) } },
  test: { environment: 'jsdom' },
})
