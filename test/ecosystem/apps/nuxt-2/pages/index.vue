<template>
  <div>
    <App />
    <NameText id="auto" asr-bind-getters="User/size AS text" />
  </div>
</template>

<script>
import App from '~/src/App.vue'
import NameText from '~/src/components/NameText.vue'

export default { components: { App, NameText } }
</script>
