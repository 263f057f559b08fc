<script>
import Child from './Child.vue'

export default {
  components: { Child },
  // This module lives as long as the component does.
  local: () => ({
    name: 'counter',
    state: { count: 0 },
    mutations: { add: (state) => state.count++ },
  }),
}
</script>

<template>
  <Child asr-pass="count, add" />
</template>
