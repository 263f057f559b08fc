<template>
  <p>{{ JSON.stringify(shop.state) }}</p>
</template>

<script setup>
import { inject } from 'vue'
import { key } from './store.js'

const shop = inject(key)
</script>
