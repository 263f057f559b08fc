export default {
  buildModules: ['unplugin-vuex-asr/nuxt'],
  vuexAsr: { check: 'error' },
  head: { link: [{ rel: 'icon', href: 'data:,' }] },
  telemetry: false,
  build: {
    // It loads a font from elsewhere.
    loadingScreen: false,
    extend(config, { isClient }) {
      if (isClient) config.devtool = 'source-map'
    },
  },
}
