// Preloaded into a measured process. Its threads count too.
import { writeSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'

if (isMainThread)
  process.on('exit', () => {
    const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage()
    writeSync(1, `\npeak ${maxRSS}\ncpu ${userCPUTime + systemCPUTime}\n`)
  })
