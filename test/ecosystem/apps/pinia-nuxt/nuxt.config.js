export default {
  modules: ['@pinia/nuxt', 'unplugin-vuex-asr/nuxt'],
  vuexAsr: { check: 'error' },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  telemetry: false,
  devtools: { enabled: false },
  compatibilityDate: '2025-07-15',
}
