import { createTestingPinia } from '@pinia/testing'
import { mount } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import AsMembers from '../fixtures/pinia/AsMembers.vue'
import AsProps from '../fixtures/pinia/AsProps.vue'
import InSetup from '../fixtures/pinia/InSetup.vue'
import { useAccount } from '../fixtures/pinia/stores/account.js'

test.for(Object.entries({ AsMembers, AsProps, InSetup }))(
  "createTestingPinia's state, stubs and overridden getters reach %s",
  async ([, component]) => {
    const initialState = { account: { nick: 'Test' } }
    const plugins = [createTestingPinia({ createSpy: vi.fn, initialState })]
    const wrapper = mount(component, { global: { plugins } })
    const inputOf = (id) => wrapper.get(`input#${id}, #${id} input`).element
    const account = useAccount()

    account.shout = 'overridden'
    await wrapper.get('#action').trigger('click')
    expect(account.setNick).toHaveBeenCalledExactlyOnceWith('Eve')
    expect([inputOf('model').value, inputOf('via').value]).toEqual(['Test', 'overridden'])
  },
)
