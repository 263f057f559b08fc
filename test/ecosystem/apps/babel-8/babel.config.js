import vuexAsr from 'unplugin-vuex-asr/babel'

export default { plugins: [vuexAsr] }
