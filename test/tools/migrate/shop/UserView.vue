<script setup>
import { computed, ref } from 'vue'
import { useStore } from 'vuex'

const store = useStore()
const title = computed(() => store.getters['user/title'])
const left = ref()
const leave = () => store.dispatch('user/leave').then((count) => (left.value = count))
</script>

<template lang="pug">
div
  p {{ title }} {{ store.state.user.visits }} {{ $store.getters['user/spent'] }} {{ left }}
  button(@click="leave")
</template>
