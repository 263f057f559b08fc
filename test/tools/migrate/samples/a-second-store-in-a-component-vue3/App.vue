<script setup>
import { useStore } from 'vuex'
import { makeStore } from './store.js'

const give = () => store.dispatch('cart/give', 'Joy')
const store = useStore()
const draft = makeStore('Eve')
draft.dispatch('cart/give', 'Ivy')
</script>

<template>
  <button @click="give">{{ store.getters['cart/owner'] }} {{ draft.getters['cart/owner'] }}</button>
</template>
