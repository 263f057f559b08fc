// What a sample app finds when it starts: a page, and ways to use it and to say what it shows.
import { Window } from 'happy-dom'

const window = new Window()
const SHARED = 'document Element SVGElement HTMLElement Node Event localStorage Document ShadowRoot'
for (const name of SHARED.split(' ')) globalThis[name] = window[name]
document.body.innerHTML = '<div id="app"></div><div id="side"></div>'

const print = console.log
const textOf = (value) =>
  typeof value === 'string' ? value : (JSON.stringify(value) ?? 'undefined')
const log = (...values) => print(values.map(textOf).join(' '))
const wait = () => new Promise((resolve) => setTimeout(resolve))

async function html() {
  await wait()
  log(document.body.textContent.replace(/\s+/g, ' ').trim())
}

async function click(selector = 'button') {
  document.querySelector(selector).click()
  await html()
}

Object.assign(globalThis, { window, el: '#app', log, wait, html, click })
console.warn = console.error = (message) => log('Warning:', String(message).split('\n')[0])
console.debug = console.info = () => {}
// Vue waits three seconds for its devtools, which would hold each run open.
const later = setTimeout
globalThis.setTimeout = (callback, ms = 0, ...rest) =>
  ms < 3000 ? later(callback, ms, ...rest) : undefined
