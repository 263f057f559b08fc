// Runs in the page. Each measure returns milliseconds, and throws if a row shows the wrong text.
export const options = {
  state: {
    flushes: 0,
    label: 'row',
    count: 1,
    items: Array.from({ length: 10 }, () => ({ count: 1 })),
    many: Array.from({ length: 1000 }, () => ({ label: 'row' })),
  },
  getters: { double: (state) => state.count * 2 },
  mutations: {
    bump(state, by = 1) {
      for (const holder of [state, ...state.items]) holder.count += by
    },
    flush: (state) => state.flushes++,
    setLabel(state, label) {
      state.label = label
    },
  },
}

const element = document.getElementById('app')

function expectRows(count, text) {
  const rows = [...element.querySelectorAll('li')]
  const wrong = rows.find((row) => row.textContent !== text)
  if (rows.length !== count || wrong)
    throw new Error(`Expected ${count} × "${text}", found ${rows.length} × "${wrong?.textContent}"`)
}

// After a full collection, most of a sample's time would go to optimizing the code again.
const collectYoung = () => window.gc({ type: 'minor' })

async function time(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

export function expose(store, nextTick, mount) {
  // Vue 2 tidies its dependency lists only when its scheduler runs, as when an app drops rows.
  store.watch(
    (state) => state.flushes,
    () => {},
  )
  let unmount
  const show = (count) => (unmount = mount(element, store, count))
  const hide = () => {
    unmount()
    unmount = undefined
    store.commit('flush')
    return nextTick()
  }
  const sizeOfStore = () =>
    [
      store.state,
      store.getters,
      store._mutations,
      store._actions,
      store._modulesNamespaceMap,
    ].flatMap(Object.keys).length

  window.bench = {
    show: ({ count, text }) => (show(count), expectRows(count, text)),
    hide,
    sizeOfStore,

    async cycle({ count, text }) {
      collectYoung()
      const mounting = await time(() => show(count))
      expectRows(count, text)
      return mounting + (await time(hide))
    },

    /** In an app that stays mounted, and with no collection of our own. */
    async fill({ count, text }) {
      if (!unmount) show(0)
      const setRows = (rows) => time(() => ((unmount.rows.value = rows), nextTick()))
      const filling = await setRows(count)
      expectRows(count, text)
      return filling + (await setRows(0))
    },

    async update({ count, text, updated }) {
      if (!unmount) show(count)
      collectYoung()
      let total = 0
      for (const [by, expected] of [
        [1, updated],
        [-1, text],
      ]) {
        total += await time(() => (store.commit('bump', by), nextTick()))
        expectRows(count, expected)
      }
      return total / 2
    },

    typeInRow: ({ count }) => window.bench.type({ count }, 1000),

    async type({ count }, rows = 1) {
      if (!unmount) show(rows)
      const input = element.querySelectorAll('input')[Math.floor(rows / 2)]
      collectYoung()
      const taken = await time(async () => {
        for (let at = 1; at <= count; at++) {
          input.value = `typed ${at}`
          input.dispatchEvent(new Event('input'))
          await nextTick()
        }
      })
      const typed = [...element.querySelectorAll('li')].filter(
        (row) => row.textContent === `typed ${count}`,
      )
      if (typed.length !== 1) throw new Error(`${typed.length} rows show what was typed.`)
      return taken
    },
  }
}
