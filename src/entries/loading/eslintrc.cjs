// A config for the `extends` of an eslintrc. That format only loads a plugin from a package whose
// name starts with "eslint-plugin-", so Node's resolver is patched to map such a name to this one.
var Module = require('module')
var plugin = require('./load.cjs')('eslint')

var file = require.resolve('../eslint.cjs')
var resolve = Module._resolveFilename
if (resolve.vuexAsr !== file) {
  Module._resolveFilename = function (request) {
    return request === 'eslint-plugin-vuex-asr' ? file : resolve.apply(this, arguments)
  }
  Module._resolveFilename.vuexAsr = file
}

module.exports = {
  plugins: ['vuex-asr'],
  globals: plugin.configs.recommended.languageOptions.globals,
  rules: plugin.configs.recommended.rules,
}
