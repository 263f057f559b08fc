<script setup lang="ts">
import { commits } from './log'
</script>

<template>
  <ol class="log">
    <li v-for="{ id, type, payload } in commits" :key="id">
      <b>{{ type }}</b> <code>{{ payload }}</code>
    </li>
    <li v-if="!commits.length">Type or click, and each commit shows here.</li>
  </ol>
</template>
