<template>
  <button @click="click">{{ $store.state.user.name }} {{ size }} {{ count }}</button>
</template>

<script>
import { mapActions, mapGetters, mapState } from 'vuex'

export default {
  async asyncData({ store, query }) {
    await store.dispatch('user/load', query.name || '')
  },
  computed: { ...mapGetters('user', ['size']), ...mapState('clicks', ['count']) },
  methods: mapActions('clicks', ['click']),
}
</script>
