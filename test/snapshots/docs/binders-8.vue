<template>
  <text-input v-bind="bindTextInput$j99h({ list, i })" />
  <text-input v-bind="bindTextInput$oplp({ isMine })" />
</template>

<script>
import {
  bind,
  changing,
  ignoreWrite,
  isDev,
  keysOf,
  modelAt,
  readState,
  statePathOf,
  writable,
} from 'unplugin-vuex-asr/runtime'

const bindTextInput$j99h = bind({
  tag: 'text-input',
  computed: {
    msg: changing(
      ({ $store, i, list }) => modelAt(
        $store,
        statePathOf($store, [...keysOf(list), 'rows', i, 'name']),
      ),
    ),
  },
  binder: isDev && '<text-input :asr-bind-state="`${list}/rows[${i}].name AS msg IS v-model`">',
})

const bindTextInput$oplp = bind({
  tag: 'text-input',
  computed: {
    name: changing(
      ({ $store, isMine }) => isMine
        ? modelAt($store, ['User', 'name'])
        : writable(readState($store, ['Guest', 'name']), ignoreWrite('name')),
    ),
  },
  binder: isDev && "<text-input :asr-bind-state=\"isMine ? 'User/name IS v-model' : 'Guest/name'\">",
})

export default {
  methods: {
    bindTextInput$j99h,
    bindTextInput$oplp,
  },
}
</script>
