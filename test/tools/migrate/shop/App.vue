<script setup>
import CartView from './CartView.vue'
import ShownText from './ShownText.vue'
import UserView from './UserView.vue'
</script>

<template>
  <main>
    <CartView />
    <UserView />
    <ShownText
      asr-bind-state="price, theme/color AS :color, user/name"
      asr-bind-getters="cart/note"
    />
  </main>
</template>
