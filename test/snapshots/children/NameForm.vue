<template>
  <input v-model="user.name" />
</template>

<script>
export default {
  props: ['user'],
  emits: ['update:user'],
}
</script>
