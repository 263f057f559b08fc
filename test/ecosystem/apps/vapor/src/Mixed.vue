<script setup>
import TextField from './TextField.vue'
</script>

<template>
  <TextField id="mixed" asr-bind-state="name AS text IS v-model" />
  <GlobalField id="mixed-global" asr-bind-state="name AS text IS v-model" />
</template>
