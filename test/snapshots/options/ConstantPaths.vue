<template>
  <p>{{ name }} {{ message }}</p>
</template>

<script>
import { mapState } from 'vuex'
import { changing, keysOf, modelAt, statePathOf } from 'unplugin-vuex-asr/runtime'

const NS = ['Guest'][0]
const MESSAGE = 'User/message'

export default { computed: {
  ...mapState({ message: (state) => state.User?.message }),
  name: changing(
    ({ $store }) => modelAt($store, statePathOf($store, [...keysOf(NS), 'name'])),
  ),
} }
</script>
