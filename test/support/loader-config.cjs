// A CommonJS config, as most webpack and Rspack projects have.
const { createRequire } = require('node:module')
const { join } = require('node:path')

module.exports = function loaderConfig({
  tool,
  home,
  context = home,
  entry,
  outDir,
  mode,
  alias,
  options,
  isFirst,
}) {
  const from = createRequire(join(home, 'package.json'))
  const bundler = from(tool === 'rspack' ? '@rspack/core' : 'webpack')
  const vuexAsr = require(`unplugin-vuex-asr/${tool}`)
  const flags = {
    __VUE_OPTIONS_API__: true,
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
  }
  const plugins = [new (from('vue-loader').VueLoaderPlugin)(), new bundler.DefinePlugin(flags)]
  plugins.splice(isFirst ? 0 : plugins.length, 0, vuexAsr(options))
  // vue-loader keeps what it compiled by the parsed file, whichever mode that was for.
  from('vue/compiler-sfc').parseCache?.clear()
  const config = {
    experiments: { css: false },
    // vue-loader 15 imports a default from each style block, and never uses it.
    ignoreWarnings: [/imported as 'style0'/],
    mode,
    context,
    entry,
    devtool: false,
    output: { path: outDir, filename: 'main.js' },
    optimization: { minimize: false },
    performance: false,
    resolve: { alias },
    module: {
      rules: [
        { test: /\.vue$/, loader: from.resolve('vue-loader') },
        { test: /\.pug$/, loader: require.resolve('pug-plain-loader') },
        { test: /\.css$/, type: 'javascript/auto', loader: from.resolve('css-loader') },
      ],
    },
    plugins,
  }
  return { bundler, config }
}
