<script lang="ts">
import App from './src/App.vue'

export default {
  components: { App },
  vuex: { state: ['User/name'] },
  local: () => ({ name: 'page', state: { title: 'Typed' as string } }),
}
</script>

<template>
  <div :title="`${title} ${name}`">
    <App />
    <NameText id="auto" asr-bind-getters="User/size AS text" />
  </div>
</template>
