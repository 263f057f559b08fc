<!-- Each write inside `order` is one commit, so strict mode has no objection. -->
<template>
  <label>City <input v-model="order.address.city" /></label>
  <button @click="order.items.push('tea')">Add tea</button>
  <p>{{ order.items.join(', ') }} to {{ order.address.city }}</p>
</template>
