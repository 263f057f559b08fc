<template>
  <label class="check" :class="{ done: value }">
    <input v-model="value" type="checkbox" />
    {{ label }}
  </label>
</template>

<script lang="ts">
export default {
  props: { label: String },
  data: () => ({ value: false }),
}
</script>
