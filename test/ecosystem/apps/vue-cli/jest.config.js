module.exports = {
  preset: '@vue/cli-plugin-unit-jest',
  transform: {
    '^.+\\.vue$': 'unplugin-vuex-asr/jest',
    '^.+\\.jsx?$': 'unplugin-vuex-asr/jest',
  },
}
