import { expect } from 'chai'
import { createTestStore } from '../../fixtures/store.js'

const isDev = process.env.NODE_ENV !== 'production'

// The second wait is for a render that the first one's timers asked for.
async function settle() {
  await new Promise((resolve) => setTimeout(resolve))
  for (let ticks = 0; ticks < 5; ticks++) await null
}

function pageOf(element, rest) {
  const find = (selector) =>
    element.querySelector(selector) ?? expect.fail(`No ${selector} in ${element.innerHTML}`)
  const inputIn = (selector) =>
    find(selector).matches('input, textarea') ? find(selector) : find(`${selector} input`)
  return {
    ...rest,
    element,
    find,
    text: (selector) => find(selector).textContent.trim(),
    texts: (selector) => [...element.querySelectorAll(selector)].map((n) => n.textContent.trim()),
    value: (selector) => inputIn(selector).value,
    async type(selector, value) {
      inputIn(selector).value = value
      inputIn(selector).dispatchEvent(new Event('input', { bubbles: true }))
      await settle()
    },
    async click(selector) {
      find(selector).click()
      await settle()
    },
  }
}

/**
 * Puts the scenarios on `window.suite`, for happy-dom and Chromium alike. A scenario fails on any
 * warning that it doesn't take with `warned`.
 */
export function publish(platform, groups) {
  const scenarios = Object.fromEntries(
    Object.entries(groups).flatMap(([group, list]) =>
      Object.entries(list).map(([name, scenario]) => [`${group}: ${name}`, scenario]),
    ),
  )

  async function run(name) {
    const warnings = []
    const logs = []
    const pages = []
    const original = { ...console }
    console.warn = console.error = (...args) => warnings.push(args.map(String).join(' '))
    console.log = console.group = console.groupCollapsed = (...args) => logs.push(args)
    console.groupEnd = console.info = () => {}

    async function mount(component, { store = createTestStore(), ...options } = {}) {
      const element = document.body.appendChild(document.createElement('div'))
      const commits = []
      store.subscribe(({ type, payload }) => commits.push({ type, payload }))
      const mounted = await platform.mount(component, element, { store, ...options })
      const page = pageOf(element, { ...mounted, store, commits })
      pages.push(page)
      await settle()
      return page
    }

    /** Development gives exactly these warnings so far, and production none. */
    function warned(...patterns) {
      const given = warnings.splice(0)
      expect(given, given.join('\n')).to.have.length(isDev ? patterns.length : 0)
      given.forEach((warning, at) => expect(warning).to.match(patterns[at]))
    }

    try {
      await scenarios[name]({
        ...platform,
        mount,
        settle,
        warned,
        logs,
        isDev,
        forgetWarnings: () => (warnings.length = 0),
      })
      warned()
    } catch (error) {
      return [error.stack ?? error.message, ...warnings].join('\n')
    } finally {
      for (const page of pages) {
        page.unmount()
        page.element.remove()
      }
      Object.assign(console, original)
    }
  }

  window.suite = { names: Object.keys(scenarios), run }
}
