<script setup lang="ts">
import { exact } from '../exact'
</script>

<template>
  <p>
    <span v-text="exact<boolean>()(isDone)" /> <span v-text="exact<string>()(draft)" />
    <span v-text="exact<number>()(age)" />
  </p>
</template>
