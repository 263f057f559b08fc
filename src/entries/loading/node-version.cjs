// Checks Node's version. Use only ES5 syntax in this folder, so that an old Node prints a clear
// message instead of a SyntaxError.
var parts = process.versions.node.split('.').map(Number)
var isSupported =
  parts[0] > 22 || (parts[0] === 22 && parts[1] >= 12) || (parts[0] === 20 && parts[1] >= 19)

/** The error message if this version of Node is unsupported, or else undefined. */
exports.problem = isSupported
  ? undefined
  : '[vuex-asr] This is Node ' +
    process.versions.node +
    ', and unplugin-vuex-asr needs Node 20.19, or 22.12 or later.'

exports.assertNode = function () {
  if (isSupported) return
  var error = new Error(exports.problem)
  // Tools print the stack, where a trace would only bury the message.
  error.stack = exports.problem
  throw error
}
