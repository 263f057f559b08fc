// Only a child is imported, so this config has its parent and the store's types through the plugin alone.
import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import BareText from '@/components/BareText.vue'
import { makeStore } from '@/store'

test('shows its text', () => {
  const global = { plugins: [makeStore()] }
  expect(mount(BareText, { global, props: { text: 'Ada' } }).text()).toBe('ADA')
})
