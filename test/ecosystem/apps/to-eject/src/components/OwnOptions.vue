<script lang="ts">
import { defineComponent } from 'vue'
import CityField from './CityField.vue'

export default defineComponent({
  components: { CityField },
  vuex: {
    state: ['user/tags', 'user/name IS v-model'],
    getters: ['user/label'],
    actions: ['user/rename'],
  },
  computed: {
    initials(): string {
      return this.tags.map((tag) => tag.charAt(0)).join('')
    },
  },
})
</script>

<template>
  <i @click="rename(`${name}!`)">{{ label }} {{ initials }}</i>
  <CityField asr-bind-state="user/address.city IS v-model" />
</template>
