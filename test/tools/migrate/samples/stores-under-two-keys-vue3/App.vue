<script setup>
import { useStore } from 'vuex'

const first = useStore('first')
const second = useStore('second')
const give = () => second.dispatch('cart/give', 'Ivy')
</script>

<template>
  <button @click="give">{{ first.getters['cart/owner'] }} {{ second.state.user.name }} {{ $store.state.user.name }}</button>
</template>
