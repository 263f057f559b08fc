// Preloaded into a measured process. Its threads count too.
import { writeSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'

if (isMainThread)
  process.on('exit', () => writeSync(1, `\npeak ${process.resourceUsage().maxRSS}\n`))
