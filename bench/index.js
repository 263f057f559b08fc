// `npm run bench`, or `npm run bench -- rows size` for some of its parts.
import { cpus, totalmem } from 'node:os'
import { removeProjects } from '../test/support/paths.js'
import { closeBrowser, parts as inBrowser } from './browser.js'
import { parts as inNode } from './build.js'
import { parts as inDevServer } from './hot.js'
import { parts as inOtherTools } from './tools.js'

const parts = { ...inNode, ...inDevServer, ...inOtherTools, ...inBrowser }
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)
const unknown = chosen.find((name) => !(name in parts))
if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(parts).join(', ')}.`)

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}\n`,
)
try {
  for (const name of chosen) await parts[name]()
} finally {
  await closeBrowser()
  removeProjects()
}
