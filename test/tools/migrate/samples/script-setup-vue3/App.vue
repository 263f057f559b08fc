<script>
export const before = 'plain'
</script>
<script setup>
import { computed } from 'vue'
import { useStore } from 'vuex'
import Bare from './Bare.vue'
import { useCount } from './count.js'
import shop from './store.js'

const props = defineProps({ first: { default: () => shop.state.a.n + shop.state.a.n } })
const early = shop.state.a.n
const store = useStore()
const name = computed({ get: () => store.state.b.name, set: (to) => store.commit('b/rename', to) })
const count = useCount()
</script>

<template>
  <button @click="(name = 'Bo'), $store.commit('a/add')">
    {{ props.first }} {{ early }} {{ name }} {{ count }} {{ before }} <Bare />
    <!-- vuex-asr reaches: none -->
    <i v-for="shop in [{ state: { a: { n: 9 } } }]" :key="shop.state.a.n">{{ shop.state.a.n }}</i>
  </button>
</template>
