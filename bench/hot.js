// Hot updates, from the write of a file to the text on the page.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { launchBrowser, openPage } from '../test/support/browser.js'
import { viteServe } from '../test/support/toolchains.js'
import { makeApp } from './app.js'
import { floor } from './floor.js'
import { interleave, printRatio } from './report.js'

const now = () => performance.timeOrigin + performance.now()

async function edit({ file, text, page }) {
  // The watcher takes changes that are close together for one.
  await setTimeout(200)
  const mark = String(Math.random())
  await page.evaluate((mark) => {
    window.shown = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.body.textContent.includes(mark)) return
        resolve(performance.timeOrigin + performance.now())
        observer.disconnect()
      })
      observer.observe(document.body, { subtree: true, childList: true, characterData: true })
    })
  }, mark)
  const start = now()
  writeFileSync(file, text.replace('Card 1:', mark))
  return (await page.evaluate(() => window.shown)) - start
}

export const parts = {
  async hot() {
    const before = process.env.NODE_ENV
    process.env.NODE_ENV = 'development'
    const browser = await launchBrowser()
    const sides = []
    for (const [wiring, plugins] of [['bound'], ['hand'], ['hand', [floor()]]]) {
      const root = makeApp(50, wiring)
      const server = await viteServe({ root, plugins, options: wiring === 'hand' ? false : {} })
      const page = await openPage(browser, server.url)
      await page.waitForSelector('h2')
      const file = join(root, 'src/cards/C1.vue')
      sides.push({ server, page, file, text: readFileSync(file, 'utf8') })
    }
    await interleave(sides, 10, edit)
    const [bound, hand, libraries] = await interleave(sides, 60, edit)
    printRatio('a hot update of a file with binders / hand-written', [bound, hand], 'ms', {
      atMost: 1.1,
    })
    printRatio('  a plugin that only calls our libraries / no plugin', [libraries, hand], 'ms')
    await browser.close()
    for (const { server } of sides) await server.close()
    process.env.NODE_ENV = before
  },
}
