module.exports = () => ({
  build: {
    extendWebpack: (config) => config.plugins.push(require('unplugin-vuex-asr/webpack')()),
    transpile: false,
  },
  devServer: { open: false },
})
