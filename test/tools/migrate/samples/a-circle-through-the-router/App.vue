<template>
  <div><Menu /></div>
</template>
<script>
import Menu from './Menu.vue'
export default { components: { Menu } }
</script>
