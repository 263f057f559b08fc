const vuexAsr = require('unplugin-vuex-asr/webpack')
const { VueLoaderPlugin } = require('vue-loader')
const { NormalModuleReplacementPlugin } = require('webpack')

module.exports = {
  entry: './behaviour/entries/vue2.6.js',
  devtool: false,
  optimization: { minimize: false },
  performance: false,
  // The list of modules would count the ignored warnings too.
  stats: 'errors-warnings',
  experiments: { css: false },
  // vue-loader 15 imports a default from each style block, and never uses it.
  // Some fixtures leave a write or a name unbound on purpose.
  ignoreWarnings: [/imported as 'style0'/, /\(missing-(model|binding)\)/],
  module: {
    rules: [
      { test: /\.vue$/, loader: 'vue-loader' },
      { test: /\.pug$/, loader: 'pug-plain-loader' },
      { test: /\.css$/, loader: 'css-loader' },
    ],
  },
  plugins: [
    new VueLoaderPlugin(),
    vuexAsr({ store: 'fixtures/store.js', check: false }),
    new NormalModuleReplacementPlugin(/^hidden:/, (found) => {
      found.request = found.request.slice('hidden:'.length)
    }),
  ],
}
