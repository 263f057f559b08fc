<script setup>
import { defineStore } from 'pinia'

const ID = 'user'
const guest = defineStore(ID, { state: () => ({ name: 'Guest' }) })()
</script>

<template>
  <p>{{ guest.name }} {{ $store.state.user.name }}</p>
</template>
