<script setup lang="ts">
const { title = 'All' } = defineProps<{ title?: string }>()
const emit = defineEmits<{ picked: [tag: string] }>()
</script>

<template>
  <h2 @click="name = title">{{ title }}</h2>
  <b v-for="tag in tags.filter((each) => each)" :key="tag" @click="emit('picked', tag)">
    {{ tag }}
  </b>
</template>
