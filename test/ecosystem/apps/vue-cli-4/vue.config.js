const vuexAsr = require('unplugin-vuex-asr/webpack')

module.exports = { configureWebpack: { plugins: [vuexAsr()] } }
