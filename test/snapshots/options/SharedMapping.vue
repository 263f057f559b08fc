<template>
  <p>{{ size }} {{ count }} {{ message }}</p>
</template>

<script>
import { mapState, mapGetters } from 'vuex'

const vuex = { getters: ['User/size'], state: { count: (state) => state.count } }

export default {
  computed: {
    ...mapState(['message']),
    ...mapState({ count: vuex.state.count }),
    ...mapGetters({ size: 'User/size' }),
  },
}
</script>
