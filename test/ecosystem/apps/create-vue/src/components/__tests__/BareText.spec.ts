// Only a child is imported, so this config has its parent and the store's types through the plugin alone.
import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import BareText from '@/components/BareText.vue'
import { makeStore } from '@/store'

test('shows its text', () => {
  const global = { plugins: [makeStore()], mixins: [{ data: () => ({ text: 'Ada' }) }] }
  expect(mount(BareText, { global }).text()).toBe('ADA')
})
