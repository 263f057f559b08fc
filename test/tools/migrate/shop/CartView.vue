<template>
  <div>
    <p>{{ items.join() }} {{ total }} {{ note }} {{ who }} {{ price }} {{ count }} {{ changes }}</p>
    <p>{{ $store.getters['cart/greeting'] }} {{ $store.state.cart.isDescribed }} {{ isRed }}</p>
    <button @click="buy" />
    <button @click="$store.commit({ type: 'cart/describe', note: 'gift' })" />
    <button @click="raise()" />
  </div>
</template>

<script>
import { mapActions, mapGetters, mapMutations, mapState } from 'vuex'

export default {
  data: () => ({ count: 0, changes: 0 }),
  computed: {
    ...mapState({
      who: (state) => state.user.name,
      price: 'price',
    }),
    ...mapGetters('cart', ['items', 'total', 'note']),
    ...mapGetters(['isRed']),
  },
  watch: {
    '$store.state.user.visits'() {
      this.changes++
    },
  },
  methods: {
    ...mapActions('cart', ['add']),
    ...mapMutations(['raise']),
    async buy() {
      this.count = await this.add('tea')
      this.$store.commit('user/rename', `${this.$store.state.user.name}!`)
    },
  },
}
</script>
