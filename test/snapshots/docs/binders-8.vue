<template>
  <text-input v-bind="bindTextInput$1({ list, i })" />
  <text-input v-bind="bindTextInput$2({ isMine })" />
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

const bindTextInput$1 = bind({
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

const bindTextInput$2 = bind({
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
    bindTextInput$1,
    bindTextInput$2,
  },
}
</script>
