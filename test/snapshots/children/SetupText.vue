<script setup>
const mark = '!'

defineProps(['msg'])
</script>

<template>
  <p>{{ msg }}{{ mark }}</p>
</template>
