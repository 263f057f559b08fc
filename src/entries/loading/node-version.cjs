// Every Node can parse this file, so that an old one gets a sentence and no SyntaxError.
var parts = process.versions.node.split('.').map(Number)
var isSupported =
  parts[0] > 22 || (parts[0] === 22 && parts[1] >= 12) || (parts[0] === 20 && parts[1] >= 19)

/** What is wrong with the running Node, if anything is. */
exports.problem = isSupported
  ? undefined
  : '[vuex-asr] This is Node ' +
    process.versions.node +
    ', and unplugin-vuex-asr needs Node 20.19, or 22.12 or later.'

exports.assertNode = function () {
  if (isSupported) return
  var error = new Error(exports.problem)
  // Tools print the stack, which would only bury the sentence.
  error.stack = exports.problem
  throw error
}
