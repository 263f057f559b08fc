// tsserver with Vue's plugin, and Vue's language server, driven as an editor drives them.
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { ROOT } from './paths.js'

const installed = (path) => join(ROOT, 'node_modules', path)

/** Both answer with JSON behind a Content-Length header. */
function start(args, onMessage) {
  const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] })
  let buffer = Buffer.alloc(0)
  child.stdout.on('data', (chunk) => {
    buffer = Buffer.concat([buffer, chunk])
    for (let head; (head = /Content-Length: (\d+)\r\n\r\n/.exec(buffer.toString('latin1')));) {
      const from = head.index + head[0].length
      if (buffer.length < from + +head[1]) return
      onMessage(JSON.parse(buffer.subarray(from, from + +head[1])))
      buffer = buffer.subarray(from + +head[1])
    }
  })
  return child
}

export function startTsserver() {
  const waiting = new Map()
  const child = start(
    [
      installed('typescript/lib/tsserver.js'),
      ...['--globalPlugins', '@vue/typescript-plugin', '--pluginProbeLocations', ROOT],
      '--disableAutomaticTypingAcquisition',
    ],
    (message) => waiting.get(message.request_seq)?.(message.body),
  )
  const ask = (command, args) =>
    new Promise((resolve) => {
      const seq = waiting.size + 1
      waiting.set(seq, resolve)
      child.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: args })}\n`)
    })
  return { ask, close: () => child.kill() }
}

export async function startLanguageServer(tsserver) {
  const waiting = new Map()
  const send = (message) => {
    const text = JSON.stringify({ jsonrpc: '2.0', ...message })
    child.stdin.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`)
  }
  const child = start(
    [installed('@vue/language-server/bin/vue-language-server.js'), '--stdio'],
    async ({ id, method, params, result }) => {
      if (method === 'tsserver/request') {
        const [[number, command, args]] = params
        send({ method: 'tsserver/response', params: [[number, await tsserver.ask(command, args)]] })
      } else if (!method) waiting.get(id)(result)
      else if (id !== undefined) send({ id, result: null })
    },
  )
  const ask = (method, params) =>
    new Promise((resolve) => {
      waiting.set(waiting.size + 1, resolve)
      send({ id: waiting.size, method, params })
    })
  await ask('initialize', { processId: null, rootUri: null, capabilities: {} })
  send({ method: 'initialized', params: {} })
  return { ask, tell: (method, params) => send({ method, params }), close: () => child.kill() }
}
