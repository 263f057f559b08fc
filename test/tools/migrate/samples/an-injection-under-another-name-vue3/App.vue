<template>
  <p>{{ show(shop) }}</p>
</template>

<script>
export default {
  inject: { shop: 'store' },
  methods: { show: (shop) => JSON.stringify(shop.state) },
}
</script>
