<template>
  <button @click="store.commit('cart/add')">{{ own.$greeting }} {{ own.label }}</button>
</template>
<script setup>
import { useStore } from 'vuex'
import { useCartStore } from './own.js'

const store = useStore()
const own = useCartStore()
</script>
