<script setup>
import {
  changing,
  keysOf,
  modelAt,
  readGetter,
  readState,
  statePathOf,
  useVuex,
} from 'unplugin-vuex-asr/runtime'

const props = defineProps(['place'])

const { name, size, rename, first } = useVuex({
  computed: {
    name: changing(
      ({ $store }) => modelAt(
        $store,
        statePathOf($store, [...keysOf(props.place.ns), 'name']),
      ),
    ),
    first: ({ $store }) => props.place.ns === 'User'
      ? readState($store, ['rows', 0, 'name'])
      : readState($store, ['rows', 1, 'name']),
    size: ({ $store }) => readGetter($store, `${props.place.ns}/size`),
  },
  methods: {
    rename(...args) {
      return this.$store.commit(`${props.place.ns}/rename`, ...args)
    },
  },
})
</script>

<template>
  <div>
    <input v-model="name" />
    <p @click="rename('clicked')">{{ name }} {{ size }} {{ first }}</p>
  </div>
</template>
