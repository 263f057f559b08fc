<script>
import { mapGetters, useStore } from 'vuex'

export default {
  setup() {
    const { state } = useStore()
    return { name: () => state.user.name }
  },
  computed: mapGetters('cart', ['owner']),
}
</script>

<template>
  <p>{{ name() }} {{ owner }} {{ $store.state.user.name }}</p>
</template>
