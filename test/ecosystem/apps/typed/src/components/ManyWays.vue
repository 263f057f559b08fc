<script setup lang="ts">
import { exact } from '../exact'
</script>

<template>
  <p><span v-text="exact<string | number>()(value)" /></p>
</template>
