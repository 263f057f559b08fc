<template>
  <TextField v-model:value="address.street" label="Street" />
  <TextField v-model:value="address.city" label="City" />
</template>

<script lang="ts">
import TextField from './TextField.vue'

export default { components: { TextField }, props: ['address'], emits: ['update:address'] }
</script>
