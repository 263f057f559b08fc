<template>
  <p>{{ $store.state.cart.n }} {{ theme.name }}</p>
</template>

<script setup>
import { useTheme } from './stores.js'

const theme = useTheme()
</script>
