<template>
  <p>{{ cartStore }} {{ $store.state.cart.n }} {{ $store.getters['cart/a-b'] }} {{ mine }}</p>
</template>
<script>
const mapStores = 'taken'
export default { data: () => ({ cartStore: 'a shop', mine: mapStores }) }
</script>
