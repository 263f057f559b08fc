const vuexAsr = require('unplugin-vuex-asr/webpack')

module.exports = { transpileDependencies: true, configureWebpack: { plugins: [vuexAsr()] } }
