import { nodeResolve } from '@rollup/plugin-node-resolve'
import replace from '@rollup/plugin-replace'
import vue from '@vitejs/plugin-vue'
import vuexAsr from 'unplugin-vuex-asr/rollup'

export default {
  input: 'main.js',
  output: { dir: 'dist' },
  plugins: [
    vue({ isProduction: true }),
    vuexAsr(),
    replace({ 'process.env.NODE_ENV': '"production"', preventAssignment: true }),
    nodeResolve({ browser: true }),
  ],
}
