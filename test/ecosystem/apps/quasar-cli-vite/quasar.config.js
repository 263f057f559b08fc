module.exports = () => ({
  build: { vitePlugins: [['unplugin-vuex-asr/vite']] },
  devServer: { open: false },
})
