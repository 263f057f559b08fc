import { expect } from 'chai'
import BoundForm from '../fixtures/forms/BoundForm.vue'
import FormEvents from '../fixtures/forms/FormEvents.vue'
import HandForm from '../fixtures/forms/HandForm.vue'
import LibraryMistakes from '../fixtures/forms/LibraryMistakes.vue'
import ModifiedModels from '../fixtures/forms/ModifiedModels.vue'
import { createFormStore } from '../fixtures/forms/store.js'

export function send(element, event) {
  element.dispatchEvent(event)
  return event
}
export const submit = (form) => send(form, new Event('submit', { cancelable: true }))
export const pressKey = (input, key) => send(input, new KeyboardEvent('keyup', { key }))

/** The state and the fields, at first and after each thing that a user does. */
async function fillIn(form, { mount, settle }) {
  const { store, find, type, click, element } = await mount(form, { store: createFormStore() })
  const fire = (selector, name) => send(find(selector), new Event(name))
  const change = (selector, edit) => (edit(find(selector)), fire(selector, 'change'))
  const steps = [
    () => {},
    () => type('#name', ' Eve '),
    () => type('#bio', 'typed'),
    () => fire('#bio', 'change'),
    () => type('#age', '41'),
    ...['#admin', '#tag', '#size'].map((selector) => () => click(selector)),
    () => change('#country', (select) => (select.value = 'se')),
    () => change('#langs', (select) => (select.options[1].selected = true)),
    () => type('#row1', ' last '),
    () => type('#via', 'ZOE'),
    () => (fire('#name', 'compositionstart'), type('#name', 'にほ')),
    () => fire('#name', 'compositionend'),
    () => store.replaceState(createFormStore().state),
  ]
  const seen = []
  for (const step of steps) {
    await step()
    await settle()
    const fields = Array.from(element.querySelectorAll('[id]'), (each) => [
      each.value,
      each.checked,
    ])
    seen.push(JSON.parse(JSON.stringify({ ...store.state.Form, fields })))
  }
  return seen
}

export default {
  async 'native fields do what their twins do, in strict mode'(tools) {
    const seen = await fillIn(BoundForm, tools)
    expect(seen).to.eql(await fillIn(HandForm, tools))
    expect([seen[2].bio, seen[3].bio, seen[12].name]).to.eql(['', 'typed', 'zoe'])
    expect(seen[13]).to.deep.include({
      name: 'にほ',
      age: 41,
      isAdmin: true,
      tags: ['a', 'b'],
      size: 'l',
      country: 'se',
      langs: ['js', 'ts'],
      rows: [{ title: 'first' }, { title: 'last' }],
    })
  },

  async "an event's payload reaches its mutation or action, under Vue's modifiers"({ mount }) {
    const calls = []
    const { find, click, text } = await mount(FormEvents, { store: createFormStore(calls) })
    const taken = () => calls.splice(0).join(' ')
    expect([submit(find('form')).defaultPrevented, taken()]).to.eql([true, 'save,submit'])
    for (const key of ['a', 'Enter']) pressKey(find('#key'), key)
    expect(taken()).to.equal('note,keyup')
    for (const id of ['once', 'once', 'own', 'both']) await click(`#${id}`)
    expect([taken(), text('#own')]).to.eql(['save,click note,click note,click save,click', '1'])
    find('form').addEventListener('click', (event) => event.preventDefault())
    for (const id of ['edit', 'changing']) await click(`#${id}`)
    expect([taken(), text('#edit')]).to.eql(['save,7 note,7', 'id'])
  },

  async 'modifiers convert what a component writes, as a prop or as a member'({ mount }) {
    const { store, type, element } = await mount(ModifiedModels, { store: createFormStore() })
    await type('#prop', ' Eve ')
    await type('#member', '41')
    await type('#changing', ' 1.5 ')
    expect(store.state.Form).to.include({ name: 'Eve', age: 41, bio: '1.5' })
    expect(element.querySelector('#member').outerHTML).not.to.match(/modifiers/i)
  },

  async 'a name that an unread child ignores warns with what to write'({ mount, warned }) {
    await mount(LibraryMistakes, { store: createFormStore() })
    warned(
      /no prop "modelValeu". Did you mean "modelValue"\?/,
      /never writes "placeholder".*AS (modelValue|value)\./,
      /never writes "name"/,
      /never uses "onClick".*ON click/,
    )
  },
}
