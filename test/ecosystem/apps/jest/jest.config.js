module.exports = {
  testEnvironment: 'jsdom',
  testEnvironmentOptions: { customExportConditions: ['node', 'node-addons'] },
  transform: {
    '^.+\\.vue$': 'unplugin-vuex-asr/jest',
    '^.+\\.js$': 'unplugin-vuex-asr/jest',
  },
}
