import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { delimiter, extname, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const INSTALLED = [
  process.env.CHROME_PATH,
  ...(process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name))),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
  chromium.executablePath(),
]

export const findBrowser = () => INSTALLED.find((path) => path && existsSync(path))

export const launchBrowser = (args = []) =>
  chromium.launch({
    executablePath: findBrowser(),
    args: ['--disable-gpu', '--disable-quic', ...args],
  })

/** Opens `url`. `page.problems` collects what the app warns of or throws. */
export async function openPage(browser, url) {
  const page = await browser.newPage()
  page.problems = []
  page.on('pageerror', (error) => page.problems.push(error.message))
  page.on('console', (message) => {
    if (/warning|error/.test(message.type())) page.problems.push(message.text())
  })
  await page.goto(url)
  return page
}

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }

/** Serves a folder on the loopback address. */
export async function serveFolder(folder, headers = {}) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html')
    const body = await readFile(join(folder, path)).catch(() => undefined)
    const status = body ? 200 : path === '/favicon.ico' ? 204 : 404
    response
      .writeHead(status, {
        'content-type': `${TYPES[extname(path)] ?? 'text/plain'};charset=utf-8`,
        ...headers,
      })
      .end(body)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const close = () => server.close().closeAllConnections()
  return { url: `http://127.0.0.1:${server.address().port}/`, close }
}
