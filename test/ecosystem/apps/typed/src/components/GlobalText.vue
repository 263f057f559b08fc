<script setup lang="ts">
import { exact } from '../exact'
</script>

<template>
  <p><span v-text="exact<number>()(amount)" /></p>
</template>
