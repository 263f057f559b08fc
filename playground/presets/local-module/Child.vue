<script setup>
defineProps({ count: Number, add: Function })
</script>

<template>
  <button @click="add()">Add one</button>
  <p>{{ count }} so far</p>
</template>
