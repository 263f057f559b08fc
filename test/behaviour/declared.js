// Children that declare nothing, and get their bound names as props from the build.
import { expect } from 'chai'
import OptionsParent from '../fixtures/declared/OptionsParent.vue'

export default {
  async 'children in each form read and write their names'({ mount }) {
    const page = await mount(OptionsParent)
    expect(page.texts('b')).to.eql(['Ada says hello', 'ADA SAYS HELLO!', 'Bo', 'root'])
    await page.type('#options', 'Typed')
    expect(page.texts('b').slice(0, 2)).to.eql(['typed', 'TYPED!'])
    await page.click('#options button')
    for (const id of ['bare', 'pug', 'passing', 'stated']) await page.type(`#${id}`, id)
    expect(page.commits).to.eql([
      { type: 'asr/set', payload: { path: ['User', 'message'], value: 'typed' } },
      { type: 'asr/set', payload: { path: ['User', 'message'], value: '' } },
      { type: 'asr/set', payload: { path: ['User', 'message'], value: 'bare' } },
      { type: 'Guest/rename', payload: 'pug' },
      { type: 'asr/set', payload: { path: ['message'], value: 'passing' } },
      { type: 'asr/set', payload: { path: ['User', 'name'], value: 'stated' } },
    ])
    expect(page.texts('b')).to.eql(['bare', 'BARE!', 'pug', 'passing'])
    expect(page.element.innerHTML).not.to.match(/ (message|save|text|msg)=|asr/)
  },

  async 'a method arrives as a function, also through a chain'({ mount, settle }) {
    const page = await mount(OptionsParent)
    for (const id of ['bare', 'passing']) page.find(`#${id} input`).dispatchEvent(new Event('blur'))
    await settle()
    expect([page.store.state.User.name, page.store.state.Guest.name]).to.eql([
      'Ada says hello!',
      'root',
    ])
  },

  async 'asr-debug lists plain bindings once, in development'({ mount, logs, isDev }) {
    const page = await mount(OptionsParent)
    await page.type('#bare', 'typed')
    const title = '[vuex-asr] <options-child asr-bind-state="User/message IS v-model" asr-debug>'
    expect(logs).to.eql(isDev ? [[title], ['message', 'Ada says hello']] : [])
  },

  async 'a model is written after Vuex has rebuilt its tables'({ mount }) {
    const page = await mount(OptionsParent)
    await page.type('#bare', 'one')
    page.store.hotUpdate({})
    await page.type('#bare', 'two')
    expect([page.text('#bare'), page.store.state.User.message]).to.eql(['two', 'two'])
  },
}
