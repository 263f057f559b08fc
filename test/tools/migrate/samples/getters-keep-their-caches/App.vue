<template>
  <div><button @click="isOpen = true">open</button><p v-if="isOpen">{{ $store.state.user.name }}</p></div>
</template>
<script>
import { mapGetters, mapState } from 'vuex'
export default {
  data: () => ({ isOpen: false }),
  computed: { ...mapGetters('cart', ['lines']), ...mapState(['cart']) },
  watch: { lines: () => log('lines changed'), cart: () => log('cart changed') },
}
</script>
