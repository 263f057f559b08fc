import vue from '@vitejs/plugin-vue'
import vuexAsr from 'unplugin-vuex-asr/vite'

export default { plugins: [vue(), vuexAsr()] }
