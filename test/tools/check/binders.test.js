// Mistakes in binders that only the first state, the child or another tag shows.
import { check } from 'unplugin-vuex-asr/api'
import { expect, test } from 'vitest'
import { makeProject } from '../../support/paths.js'
import { storeOf } from '../../support/verdicts.js'

const STORES = {
  'store.js': storeOf(`{ state: { message: '', address: { city: '', line1: '' } },
    modules: { User: { namespaced: true, state: { prefs: { theme: { color: '' } } } } } }`),
  'cart.js': `import { defineStore } from 'pinia'\nexport const useCart = defineStore('cart', { state: () => ({ order: { total: 0 } }) })`,
}
const findingsIn = (files) =>
  check(makeProject({ ...STORES, ...files })).diagnostics.map(
    ({ code, message }) => `${code}: ${message}`,
  )
const field = (path) => ({
  'App.vue': `<template><input asr-bind-state="${path} IS v-model" /></template>`,
})
const parent = (markup) =>
  `<script setup>import Child from './Child.vue'</script><template>${markup}</template>`

test.for([
  ['address.cty', 'address.city'],
  ['User/prefs.thmee.color', 'User/prefs.theme'],
  ['cart/order.totl', 'cart/order.total'],
])('%s is a near miss of a nested key', ([path, meant]) => {
  expect(findingsIn(field(path))).toEqual([expect.stringContaining(`Did you mean "${meant}"?`)])
})

test.for([
  field('address.zip'),
  field('address.line2'),
  { ...field('address.cit'), 'api.js': 'export const load = () => ({ cit: 1 })' },
])('a model may add a key: %j', (files) => {
  expect(findingsIn(files)).toEqual([])
})

const MODEL = '<template><input v-model="message" /></template>'

test.for([
  MODEL,
  `<template><b @click="message += 1" /></template>`,
  `<script>export default { data: () => ({ message: '' }), methods: { clear() { this.message = '' } } }</script>`,
  `<script setup>const message = defineModel('message')</script>${MODEL}`,
  `<script setup>defineProps(['message'])</script><template><b @click="$emit('update:message', 1)" /></template>`,
])('a child that writes what is no model gets a warning: %s', (child) => {
  const findings = findingsIn({
    'Child.vue': child,
    'App.vue': parent('<Child asr-bind-state="message" />'),
  })
  expect(findings).toEqual([expect.stringMatching(/^missing-model: <Child> writes "message"/)])
})

test('a tag that lacks what other tags bind gets one warning', () => {
  const bound = '<Child asr-bind-state="message IS v-model" />'
  expect(
    findingsIn({ 'Child.vue': MODEL, 'App.vue': parent(`${bound}${bound}<Child />`) }),
  ).toEqual([expect.stringMatching(/^missing-binding: .* another one in this file/)])
  const files = {
    'App.vue': parent(bound),
    'More.vue': parent(bound),
    'Other.vue': parent('<Child />'),
  }
  expect(findingsIn({ ...files, 'Child.vue': MODEL })).toEqual([
    expect.stringContaining('in Other.vue'),
  ])
  const withOwn = `${MODEL}<script>export default { data: () => ({ message: '' }) }</script>`
  expect(findingsIn({ ...files, 'Child.vue': withOwn })).toEqual([])
})

test('a colon gets a warning where a child with a mixin assigns to the name', () => {
  const findings = findingsIn({
    'Child.vue': `${MODEL}<script>import shared from 'shared'\nexport default { mixins: [shared] }</script>`,
    'App.vue': parent('<Child asr-bind-state="message AS :message IS v-model" />'),
  })
  expect(findings).toEqual([expect.stringMatching(/^missing-prop/)])
})

test("Pinia's helpers take no namespace", () => {
  const code = `import { mapActions } from 'pinia'\nexport default { methods: mapActions('cart', ['add']) }`
  expect(findingsIn({ 'mixin.js': code })).toEqual([
    expect.stringMatching(/^helper-with-namespace/),
  ])
})
